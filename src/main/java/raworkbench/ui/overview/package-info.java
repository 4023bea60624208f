/** The Overview page. */
@NullMarked
package raworkbench.ui.overview;

import org.jspecify.annotations.NullMarked;
