/** Finds the sheets in files, folders, workbooks and archives. */
@NullMarked
package raworkbench.table.file;

import org.jspecify.annotations.NullMarked;
