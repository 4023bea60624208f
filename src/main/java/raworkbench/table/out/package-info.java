/** Result tables, and how they are written as text, CSV, JSON and xlsx. */
@NullMarked
package raworkbench.table.out;

import org.jspecify.annotations.NullMarked;
