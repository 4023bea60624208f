/** With physical availability held fixed, the moves that would lower a participant's net charge. */
@NullMarked
package raworkbench.raaim.game;

import org.jspecify.annotations.NullMarked;
