/** What a RAAIM charge was spent on: outages, self-schedules, and MW that were not offered. */
@NullMarked
package raworkbench.raaim.cost;

import org.jspecify.annotations.NullMarked;
