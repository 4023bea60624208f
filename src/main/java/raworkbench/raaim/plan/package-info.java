@NullMarked
package raworkbench.raaim.plan;

import org.jspecify.annotations.NullMarked;
