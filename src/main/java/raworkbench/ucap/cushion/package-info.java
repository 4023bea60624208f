/** The supply cushion, and each season's tightest hours. */
@NullMarked
package raworkbench.ucap.cushion;

import org.jspecify.annotations.NullMarked;
