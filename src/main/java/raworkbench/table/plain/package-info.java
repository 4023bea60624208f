/** Reads a tidy text table from its bytes, on all cores. Anything unusual is left to the row reader. */
@NullMarked
package raworkbench.table.plain;

import org.jspecify.annotations.NullMarked;
