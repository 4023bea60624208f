/** The monitor's screen: what showings and substitutions save against a plain baseline, and the patterns in them. */
@NullMarked
package raworkbench.raaim.screen;

import org.jspecify.annotations.NullMarked;
