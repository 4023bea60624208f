/** The parts that pages are built from: tables, charts, the calendar, the stepper and dialogs. */
@NullMarked
package raworkbench.ui.common;

import org.jspecify.annotations.NullMarked;
