/** The one page that shows any operation: its params, figures, tables, charts and steps. */
@NullMarked
package raworkbench.ui.analysis;

import org.jspecify.annotations.NullMarked;
