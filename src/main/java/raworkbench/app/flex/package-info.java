/** Flexible capacity, as one chain: the need, its allocation, the showings and the backstop; then costs and the SFCP. */
@NullMarked
package raworkbench.app.flex;

import org.jspecify.annotations.NullMarked;
