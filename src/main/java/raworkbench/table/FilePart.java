package raworkbench.table;

import java.util.function.Supplier;
import raworkbench.table.cell.Place;

/** One table in one file, with the file's checksum, which a run on plain files takes only if it is asked for. */
public record FilePart(Place.Origin origin, String table, Supplier<String> digest, long rows) {
    private record Taken(String checksum) implements Supplier<String> {
        @Override
        public String get() {
            return checksum;
        }
    }

    public FilePart(Place.Origin origin, String table, String checksum, long rows) {
        this(origin, table, new Taken(checksum), rows);
    }

    public String checksum() {
        return digest.get();
    }
}
