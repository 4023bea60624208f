/** The Data page. */
@NullMarked
package raworkbench.ui.data;

import org.jspecify.annotations.NullMarked;
