package raworkbench.table.file;

import raworkbench.core.BadInputException;
import raworkbench.core.Text;

/** The most that one import may hold. Tests use smaller ones. */
public record Limits(long rows, long bytes, int nesting) {
    public static final Limits STANDARD = new Limits(100_000_000, 8L << 30, 2);

    void checkBytes(String name, long unpacked) {
        if (unpacked > bytes) {
            throw new BadInputException(name + ": over the limit of " + Text.number((double) bytes / (1 << 30))
                    + " GB unpacked in one import.");
        }
    }

    public void checkRows(Object name, long count) {
        if (count > rows) {
            throw new BadInputException(name + ": over the limit of " + Text.count(rows, "row") + " in one import.");
        }
    }
}
