/** The manual, inside the window. */
@NullMarked
package raworkbench.ui.manual;

import org.jspecify.annotations.NullMarked;
