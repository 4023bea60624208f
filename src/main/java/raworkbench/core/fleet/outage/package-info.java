/** Outages, and what they take from an hour. */
@NullMarked
package raworkbench.core.fleet.outage;

import org.jspecify.annotations.NullMarked;
