package raworkbench.app.export;

import java.io.File;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.app.cases.Cases;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.SameFile;
import raworkbench.core.StoreNames;
import raworkbench.store.ArchiveKind;
import raworkbench.store.StoredImport;
import raworkbench.store.StoredSources;
import raworkbench.table.FilePart;
import raworkbench.table.out.Output;

/** The files that output must never replace: those that the work or any case was read from, any store, and a backup or case file unless the output is of its kind. */
public record Targets(List<String> inputs) {
    public static final Targets NONE = new Targets(List.of());

    /** The files that were named, and those that tables were read from in a folder. */
    public static Targets of(List<Path> named, Study study) {
        return within(named, study.inputs());
    }

    public static Targets within(List<Path> named, List<FilePart> read) {
        return new Targets(Stream.concat(
                        named.stream().map(Path::toString),
                        read.stream().map(part -> onDisk(part.origin().file())))
                .distinct()
                .toList());
    }

    /** The files that imports came from, which a re-import needs. */
    public static Targets of(List<StoredImport> imports) {
        return new Targets(imports.stream()
                .flatMap(stored -> Stream.concat(
                        Stream.of(stored.source()), stored.files().stream().map(StoredImport.File::path)))
                .toList());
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

    /** Throws {@link BadInputException} if the file must not be written by work that can write these extensions. */
    public void check(Path file, List<String> extensions, Cases cases) {
        if (StoreNames.includes(file)) {
            throw new BadInputException(file + " is the store itself, or has a store's name. Name another file.");
        }
        if (Files.isRegularFile(file)) {
            refuseToReplace(file, extensions, cases);
        }
        Output.refuseIfMisnamed(file, extensions);
    }

    private void refuseToReplace(Path file, List<String> extensions, Cases cases) {
        Object identity = SameFile.identity(file);
        Predicate<String> isIt = input -> SameFile.identity(input).equals(identity);
        if (inputs.stream().anyMatch(isIt)) {
            throw refusal(file, "one of the inputs");
        }
        ArchiveKind kind = ArchiveKind.of(file).orElse(null);
        if (kind == null) {
            List<StoredSources> imported = cases.store().peek(StoredSources::all, List.of());
            for (StoredSources sources : imported) {
                if (sources.paths().stream().anyMatch(isIt)) {
                    throw refusal(file, "one of the inputs of the case " + sources.caseName());
                }
            }
        } else if (!extensions.contains(kind.extension())) {
            throw refusal(file, "a " + kind.words());
        }
    }

    private static BadInputException refusal(Path file, String what) {
        return new BadInputException(file + " is " + what + ", and was left as it was. Name another file.");
    }
}
