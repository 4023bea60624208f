/** A line's cells, and where they lie in a file. */
@NullMarked
package raworkbench.table.cell;

import org.jspecify.annotations.NullMarked;
