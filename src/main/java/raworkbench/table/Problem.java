package raworkbench.table;

/**
 * One thing that is wrong with an import.
 *
 * @param where the file, and perhaps its sheet and line; empty if {@code what} says so itself
 * @param column the header of the offending cell, or empty if no one cell is to blame
 * @param cell that cell's text
 * @param what for a cell, what was expected; otherwise a sentence
 */
public record Problem(String where, String column, String cell, String what) {

    @Override
    public String toString() {
        if (!column.isEmpty()) {
            return where + ", column " + column + ": " + ofCell();
        }
        return where.isEmpty() ? what : where + ": " + what;
    }

    /** What is wrong with its cell. */
    public String ofCell() {
        return "found " + Problems.quoted(cell) + ", expected " + what + ".";
    }
}
