/** The month's flexible capacity need, and each LSE's part of it. */
@NullMarked
package raworkbench.flex.need;

import org.jspecify.annotations.NullMarked;
