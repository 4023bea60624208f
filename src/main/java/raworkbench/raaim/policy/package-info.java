/** Looking at the rules themselves: two calculations side by side, marginal costs, and patterns to review. */
@NullMarked
package raworkbench.raaim.policy;

import org.jspecify.annotations.NullMarked;
