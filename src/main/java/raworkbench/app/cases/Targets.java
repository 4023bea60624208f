package raworkbench.app.cases;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import raworkbench.app.Study;
import raworkbench.core.BadInputException;
import raworkbench.store.Store;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;

/** The files that output must never replace: those that the work was read from, and any store. */
public record Targets(List<String> inputs) {
    public static final Targets NONE = new Targets(List.of());

    /** The files that were named, and those that tables were read from in a folder. */
    public static Targets of(List<Path> named, Study study) {
        return new Targets(Stream.concat(
                        named.stream().map(Path::toString),
                        study.inputs().stream().map(part -> onDisk(part.origin().file())))
                .distinct()
                .toList());
    }

    /** The files that imports came from, which a re-import needs. */
    public static Targets of(List<StoredImport> imports) {
        return new Targets(imports.stream()
                .flatMap(stored -> Stream.concat(
                        Stream.of(stored.source()),
                        ImportedFiles.of(stored).stream().map(StoredImport.File::path)))
                .toList());
    }

    public static Targets of(Cases cases, List<StoredCase> some) {
        return of(
                some.stream().flatMap(stored -> cases.imports(stored).stream()).toList());
    }

    /** Gives the file on disk behind a name, which for a member of an archive is the archive. */
    private static String onDisk(String name) {
        String outer = name;
        while (!new File(outer).exists() && outer.lastIndexOf('/') > 0) {
            outer = outer.substring(0, outer.lastIndexOf('/'));
        }
        return outer;
    }

    public Targets and(String input) {
        return new Targets(Stream.concat(inputs.stream(), Stream.of(input)).toList());
    }

    /** Throws {@link BadInputException} if the file must not be written. */
    public void check(Path file) {
        if (SameFile.realPath(file).toString().toLowerCase(Locale.ROOT).endsWith(Store.EXTENSION)) {
            throw new BadInputException(file + " is the store itself, or has a store's name. Name another file.");
        }
        Object identity = SameFile.identity(file);
        if (Files.isRegularFile(file)
                && inputs.stream().anyMatch(input -> SameFile.identity(input).equals(identity))) {
            throw new BadInputException(file + " is one of the inputs, and was left as it was. Name another file.");
        }
    }
}
