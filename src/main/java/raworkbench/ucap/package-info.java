/** Unforced capacity, as CAISO proposed it in June 2020. */
@NullMarked
package raworkbench.ucap;

import org.jspecify.annotations.NullMarked;
