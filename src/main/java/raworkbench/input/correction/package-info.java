/** Lays the user's corrections over the imported records. */
@NullMarked
package raworkbench.input.correction;

import org.jspecify.annotations.NullMarked;
