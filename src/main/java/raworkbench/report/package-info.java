/** Documents to hand to someone else: workbooks with live formulas, and self-contained HTML. */
@NullMarked
package raworkbench.report;

import org.jspecify.annotations.NullMarked;
