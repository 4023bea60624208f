/** Unforced capacity, as CAISO proposed it in June 2020 and CPUC staff in 2025. */
@NullMarked
package raworkbench.ucap;

import org.jspecify.annotations.NullMarked;
