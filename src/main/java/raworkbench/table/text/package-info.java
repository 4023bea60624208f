/** Splits a delimited text into cells, and makes a text or a number of a cell only when it is asked for. */
@NullMarked
package raworkbench.table.text;

import org.jspecify.annotations.NullMarked;
