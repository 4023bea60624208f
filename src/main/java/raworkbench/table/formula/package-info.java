@NullMarked
package raworkbench.table.formula;

import org.jspecify.annotations.NullMarked;
