/** Changes to records: what-if edits, plans and moves. */
@NullMarked
package raworkbench.raaim.edit;

import org.jspecify.annotations.NullMarked;
