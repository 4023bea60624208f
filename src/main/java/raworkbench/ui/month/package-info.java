/** The Month page. */
@NullMarked
package raworkbench.ui.month;

import org.jspecify.annotations.NullMarked;
