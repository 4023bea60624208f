/** The Standard Flexible Capacity Product: the availability incentive proposed in 2013, which RAAIM took the place of. */
@NullMarked
package raworkbench.flex.sfcp;

import org.jspecify.annotations.NullMarked;
