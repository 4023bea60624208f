@NullMarked
package raworkbench.raaim.close;

import org.jspecify.annotations.NullMarked;
