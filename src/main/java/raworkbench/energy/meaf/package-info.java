/** The day-ahead metered energy adjustment factor. */
@NullMarked
package raworkbench.energy.meaf;

import org.jspecify.annotations.NullMarked;
