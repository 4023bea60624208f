/** The whole market's months: charges fund payments, and what is left goes to the LSEs. Tariff 40.9.6.2. */
@NullMarked
package raworkbench.raaim.pool;

import org.jspecify.annotations.NullMarked;
