/** Each resource's availability in a season: given, by dispatch, or from its outages in the tight hours. */
@NullMarked
package raworkbench.ucap.factor;

import org.jspecify.annotations.NullMarked;
