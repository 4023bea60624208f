/** What one more start, hour or MWh is worth to a use-limited unit. Section 7.1.2 of the 2013 proposal. */
@NullMarked
package raworkbench.flex.cost;

import org.jspecify.annotations.NullMarked;
