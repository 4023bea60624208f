package raworkbench.table.file;

import java.util.List;
import raworkbench.table.Sheet;

/**
 * A text file or workbook, once any archives around it are opened.
 *
 * @param checksum SHA-256 of its bytes
 * @param named whether the user named this very file, rather than a folder or archive that holds it
 * @param unreadable why it has no sheets, or empty
 */
public record Document(String name, String checksum, boolean named, List<Sheet> sheets, String unreadable) {}
