/** A single-zone Monte Carlo screen of a shown portfolio. */
@NullMarked
package raworkbench.ucap.portfolio;

import org.jspecify.annotations.NullMarked;
