/** The operation that settles the 2013 flexible capacity incentive. */
@NullMarked
package raworkbench.app.flex.sfcp;

import org.jspecify.annotations.NullMarked;
