/** The Rules page. */
@NullMarked
package raworkbench.ui.rules;

import org.jspecify.annotations.NullMarked;
