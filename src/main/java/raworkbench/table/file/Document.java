package raworkbench.table.file;

import java.util.List;
import raworkbench.table.Sheet;

/**
 * A text file or workbook, once any archives around it are opened.
 *
 * @param checksum SHA-256 of its bytes
 * @param named whether the user named this very file, rather than a folder or archive that holds it
 * @param unreadable why it has no sheets, or empty
 * @param missed whether it is unreadable, yet may well hold a table
 */
public record Document(
        String name, String checksum, boolean named, List<Sheet> sheets, String unreadable, boolean missed) {
    static Document of(String name, String checksum, boolean named, List<Sheet> sheets) {
        return new Document(name, checksum, named, sheets, "", false);
    }

    /** Something that holds no tables, such as a picture. */
    static Document foreign(String name, boolean named, String why) {
        return new Document(name, "", named, List.of(), why, false);
    }

    static Document missed(String name, boolean named, String why) {
        return new Document(name, "", named, List.of(), why, true);
    }
}
