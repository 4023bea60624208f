package raworkbench.input;

import java.util.List;
import raworkbench.table.Place;
import raworkbench.table.file.Survey;

/**
 * What one named input held.
 *
 * @param parts the tables that were read from it
 * @param checksums of all its files that hold tables, even those skipped as copies
 */
public record Source(String name, List<Part> parts, List<String> checksums, boolean consecutive, Dataset data) {
    /** One table in one file. */
    public record Part(Place.Origin origin, String table, String checksum, long rows) {}

    public String checksum() {
        return Survey.combined(checksums);
    }
}
