package raworkbench.raaim.game;

import java.util.List;
import java.util.function.Supplier;

/**
 * One line of attack on a resource-month, such as more of one category, or one outage on other days.
 *
 * @param name tells it from the others, and is the same after a move
 */
record MoveSearch(Move.Lever kind, String name, Supplier<List<Move>> moves) {}
