/** The records that users keep (showings, bids, outages, substitutions, waivers), and how they become hours. */
@NullMarked
package raworkbench.raaim.records;

import org.jspecify.annotations.NullMarked;
