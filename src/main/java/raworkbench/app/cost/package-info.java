/** What RAAIM charges were spent on, as an operation. */
@NullMarked
package raworkbench.app.cost;

import org.jspecify.annotations.NullMarked;
