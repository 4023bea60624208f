/** Residual imbalance energy, persistent deviation, default energy bids and the metered energy adjustment factor. */
@NullMarked
package raworkbench.energy;

import org.jspecify.annotations.NullMarked;
