package raworkbench.app.importing;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.toSet;

import java.io.File;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.UUID;
import java.util.function.Predicate;
import raworkbench.core.Progress;
import raworkbench.core.SameFile;
import raworkbench.input.OwnOutput;
import raworkbench.store.Settings;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.file.Input;
import raworkbench.table.file.InputDocument;
import raworkbench.table.file.Limits;
import raworkbench.table.file.Unpacker;

/** What can be told of files without reading their rows. */
final class FilesOnDisk {

    private FilesOnDisk() {}

    static Set<String> seen(Map<String, String> settings) {
        return Set.copyOf(
                Arrays.asList(settings.getOrDefault(Settings.FILES_SEEN, "").split(" ")));
    }

    /** It changes when the file is saved again.  */
    static String stamp(Input.Entry entry) {
        File file = new File(entry.name());
        return UUID.nameUUIDFromBytes(
                        (SameFile.realPath(file.toPath()) + "\n" + file.length() + "\n" + file.lastModified())
                                .getBytes(UTF_8))
                .toString()
                .substring(24);
    }

    static Object identity(Input.Entry entry) {
        return SameFile.identity(entry.name());
    }

    /** The checksums of the files in it that have rows of any kind. */
    static Set<String> checksums(Input.Entry entry) {
        return checksums(entry, sheet -> true);
    }

    /** The same, less the program's own output and what has no columns. */
    static Set<String> tables(Input.Entry entry) {
        return checksums(
                entry,
                sheet ->
                        !OwnOutput.is(sheet, false) && sheet.readings().stream().anyMatch(FilesOnDisk::hasColumns));
    }

    private static boolean hasColumns(Sheet sheet) {
        int[] wide = {0};
        sheet.read((place, cells) -> (wide[0] += cells.size() > 1 ? 1 : 0) < 2);
        return wide[0] >= 2;
    }

    private static Set<String> checksums(Input.Entry entry, Predicate<Sheet> wanted) {
        try (Unpacker unpacker = new Unpacker(Limits.STANDARD, new Problems(), Progress.NONE)) {
            return unpacker.open(new Input(entry.name(), List.of(entry), true)).stream()
                    .filter(document -> document.sheets().stream().anyMatch(wanted))
                    .map(InputDocument::checksum)
                    .collect(toSet());
        }
    }

    /** An archive that has only gained members has not. */
    static boolean hasChanged(Input.Entry entry, StoredImport.File held) {
        return !checksums(entry).containsAll(held.checksums());
    }
}
