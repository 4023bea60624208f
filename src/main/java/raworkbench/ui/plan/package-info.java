@NullMarked
package raworkbench.ui.plan;

import org.jspecify.annotations.NullMarked;
