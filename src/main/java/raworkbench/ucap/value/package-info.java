/** Availability in the tight hours, and the capacity value that follows. */
@NullMarked
package raworkbench.ucap.value;

import org.jspecify.annotations.NullMarked;
