/** Comparing proposals, and searching for gaming. */
@NullMarked
package raworkbench.app.policy;

import org.jspecify.annotations.NullMarked;
