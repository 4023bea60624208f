/** Excel's workbooks as sheets, read with Apache POI. Nothing here is loaded until a workbook is met. */
@NullMarked
package raworkbench.table.workbook;

import org.jspecify.annotations.NullMarked;
