/** The assessment methods, and the caveats that go with their results. */
@NullMarked
package raworkbench.raaim.method;

import org.jspecify.annotations.NullMarked;
