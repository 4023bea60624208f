/** Plain models of the Month page's parts. */
@NullMarked
package raworkbench.ui.model.month;

import org.jspecify.annotations.NullMarked;
