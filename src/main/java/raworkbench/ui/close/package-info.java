@NullMarked
package raworkbench.ui.close;

import org.jspecify.annotations.NullMarked;
