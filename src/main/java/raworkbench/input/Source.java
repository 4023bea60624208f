package raworkbench.input;

import java.util.List;
import raworkbench.table.Place;
import raworkbench.table.file.Survey;

/**
 * What one named input held.
 *
 * @param checksums of all its files that hold tables, even those skipped as copies
 */
public record Source(String name, List<String> checksums, boolean consecutive, Dataset data) {
    /** One table in one file. */
    public record Part(Place.Origin origin, String table, String checksum, long rows) {}

    public List<Part> parts() {
        return data.parts();
    }

    public String checksum() {
        return Survey.combined(checksums);
    }
}
