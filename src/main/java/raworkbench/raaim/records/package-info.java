/** The records that users keep (showings, bids, outages, substitutions, waivers). */
@NullMarked
package raworkbench.raaim.records;

import org.jspecify.annotations.NullMarked;
