/** Reads dates and numbers from a cell's text. */
@NullMarked
package raworkbench.table.value;

import org.jspecify.annotations.NullMarked;
