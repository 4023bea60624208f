package raworkbench.app.mapping;

import java.util.List;
import raworkbench.table.mapping.GuessDoubt;
import raworkbench.table.mapping.Mapping;

/** A guessed mapping, and what it leaves to the user. */
public record Guess(Mapping mapping, List<GuessDoubt> doubts) {}
