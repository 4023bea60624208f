package raworkbench.table.mapping;

/**
 * Something that a guess could not tell, and leaves to the user.
 *
 * @param column our column, or empty if it is the table that is in doubt
 */
public record GuessDoubt(String column, String text) {}
