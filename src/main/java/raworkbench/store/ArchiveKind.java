package raworkbench.store;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.Stream;
import java.util.zip.GZIPInputStream;

/** What an {@link Archive} holds: one case, or a whole store. */
public enum ArchiveKind {
    CASE("racase", "case file"),
    BACKUP("rabackup", "backup");

    private final String extension;
    private final String words;

    ArchiveKind(String extension, String words) {
        this.extension = extension;
        this.words = words;
    }

    /** Whether a file is named as one of them. */
    public static boolean names(Path file) {
        return Stream.of(values())
                .anyMatch(kind -> file.toString().toLowerCase(Locale.ROOT).endsWith("." + kind.extension));
    }

    public String extension() {
        return extension;
    }

    public String words() {
        return words;
    }

    /** Tells it from the start of the file, whatever its name. Empty if it is no archive. */
    public static Optional<ArchiveKind> of(Path file) {
        try (InputStream packed = Files.newInputStream(file);
                InputStream in = new GZIPInputStream(packed);
                JsonParser json = new JsonFactory().createParser(in)) {
            if (json.nextToken() != JsonToken.START_OBJECT
                    || !Archive.FORMAT.equals(json.nextFieldName())
                    || json.nextIntValue(0) <= 0) {
                return Optional.empty();
            }
            if (Archive.KIND.equals(json.nextFieldName())) {
                return Optional.of(CASE.words.equals(json.nextTextValue()) ? CASE : BACKUP);
            }
            // Older files do not say. Their first table is the cases, and a backup of one case differs only by its
            // name.
            boolean namedAsBackup = file.toString().toLowerCase(Locale.ROOT).endsWith("." + BACKUP.extension);
            return Optional.of(!namedAsBackup && rowsOfTable(json) == 1 ? CASE : BACKUP);
        } catch (IOException noArchive) {
            return Optional.empty();
        }
    }

    private static int rowsOfTable(JsonParser json) throws IOException {
        json.nextToken();
        int arrays = 0;
        for (; json.nextToken() == JsonToken.START_ARRAY; arrays++) {
            json.skipChildren();
        }
        // The first holds the columns.
        return arrays - 1;
    }
}
