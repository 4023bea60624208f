/** Flexible capacity: net load and its three-hour ramps. */
@NullMarked
package raworkbench.flex;

import org.jspecify.annotations.NullMarked;
