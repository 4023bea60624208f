/** The Net load page. */
@NullMarked
package raworkbench.ui.netload;

import org.jspecify.annotations.NullMarked;
