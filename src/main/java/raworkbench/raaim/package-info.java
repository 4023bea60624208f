/** RAAIM, tariff 40.9: a resource's month by the hour, the rules that apply to it, and what an assessment gives. */
@NullMarked
package raworkbench.raaim;

import org.jspecify.annotations.NullMarked;
