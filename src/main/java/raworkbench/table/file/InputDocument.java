package raworkbench.table.file;

import java.util.List;
import java.util.function.Supplier;
import raworkbench.table.Sheet;

/**
 * A text file or workbook, once any archives around it are opened.
 *
 * @param digest gives the SHA-256 of its bytes
 * @param size in bytes, which a copy would have too
 * @param named whether the user named this very file, rather than a folder or archive that holds it
 * @param unreadable why it has no sheets, or empty
 * @param missed whether it is unreadable, yet may well hold a table
 */
public record InputDocument(
        String name,
        Supplier<String> digest,
        long size,
        boolean named,
        List<Sheet> sheets,
        String unreadable,
        boolean missed) {
    static InputDocument of(String name, Survey survey, boolean named, List<Sheet> sheets) {
        return new InputDocument(name, survey.checksum(), survey.size(), named, sheets, "", false);
    }

    public String checksum() {
        return digest.get();
    }

    /** Something that holds no tables, such as a picture. */
    static InputDocument foreign(String name, boolean named, String why) {
        return new InputDocument(name, () -> "", 0, named, List.of(), why, false);
    }

    static InputDocument missed(String name, boolean named, String why) {
        return new InputDocument(name, () -> "", 0, named, List.of(), why, true);
    }
}
