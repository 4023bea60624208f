/** Files, workbooks and archives to tables of located cells. Knows no market rule. */
@NullMarked
package raworkbench.table;

import org.jspecify.annotations.NullMarked;
