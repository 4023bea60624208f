/** The ways in which another calculation could have seen a month differently. */
@NullMarked
package raworkbench.raaim.check.mistake;

import org.jspecify.annotations.NullMarked;
