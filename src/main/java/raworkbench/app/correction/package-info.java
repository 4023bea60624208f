/** Adding, changing and deleting a case's records, and listing those corrections. */
@NullMarked
package raworkbench.app.correction;

import org.jspecify.annotations.NullMarked;
