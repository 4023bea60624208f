/** How a table's rows become records, and where the records gather. */
@NullMarked
package raworkbench.input.record;

import org.jspecify.annotations.NullMarked;
