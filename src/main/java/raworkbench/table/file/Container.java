package raworkbench.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.HexFormat;

/** What a file's first bytes say that it is. */
enum Container {
    GZIP,
    ZIP,
    /** The container of an .xls workbook, or of any workbook with a password. */
    OLD_OFFICE,
    /** 7z, RAR, xz, bzip2, Zstandard or tar. */
    OTHER_ARCHIVE,
    NONE;

    private static final int TAR_MARK_AT = 257;
    private static final String TAR_MARK = "7573746172";

    static Container of(Input.Bytes bytes) throws IOException {
        String start;
        try (InputStream in = bytes.open()) {
            start = HexFormat.of().formatHex(in.readNBytes(TAR_MARK_AT + TAR_MARK.length() / 2 + 3));
        }
        if (start.startsWith("1f8b")) {
            return GZIP;
        }
        if (start.startsWith("504b0304") || start.startsWith("504b0506")) {
            return ZIP;
        }
        if (start.startsWith("d0cf11e0")) {
            return OLD_OFFICE;
        }
        return start.matches("(377abcaf271c|526172211a07|fd377a585a00|425a683.314159|28b52ffd).*")
                        || start.startsWith(TAR_MARK + "00", 2 * TAR_MARK_AT)
                        || start.startsWith(TAR_MARK + "202000", 2 * TAR_MARK_AT)
                ? OTHER_ARCHIVE
                : NONE;
    }
}
