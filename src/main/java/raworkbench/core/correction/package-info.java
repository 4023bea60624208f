/** The user's corrections to a case's records, as text that the store, the tables and the window all read. */
@NullMarked
package raworkbench.core.correction;

import org.jspecify.annotations.NullMarked;
