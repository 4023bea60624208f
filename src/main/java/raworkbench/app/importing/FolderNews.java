package raworkbench.app.importing;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import raworkbench.app.cases.Cases;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.store.StoredCase;
import raworkbench.table.file.Input;

/**
 * What is new in the folders and files that a case was imported from.
 *
 * @param places those that hold something new
 * @param files the new and changed files in them
 */
public record FolderNews(List<Path> places, List<Path> files) implements Incoming {
    public static final FolderNews NONE = new FolderNews(List.of(), List.of());

    /** It reads only the files whose size or time is new. A place that is out of reach has no news. */
    public static FolderNews of(Cases cases, StoredCase owner) {
        ImportSources sources = new ImportSources(cases.imports(owner));
        ImportPlanner planner = new ImportPlanner(sources, FilesOnDisk.seen(cases.settings(owner)), Answers.NONE);
        List<Path> places = new ArrayList<>();
        Set<Path> files = new LinkedHashSet<>();
        for (String place : sources.imports().stream()
                .filter(old ->
                        sources.canBeReadAgain(old) && Sample.at(old.source()).isEmpty())
                .map(ImportSources::place)
                .distinct()
                .toList()) {
            try {
                Path path = Path.of(place);
                // A pipe would never end.
                if ((Files.isDirectory(path) || Files.isRegularFile(path))
                        && files.addAll(planner.news(Input.of(path), sources.imports()).stream()
                                .map(entry -> Path.of(entry.name()))
                                .toList())) {
                    places.add(path);
                }
            } catch (BadInputException | InvalidPathException outOfReach) {
                // Importing it says what is wrong.
            }
        }
        return new FolderNews(places, List.copyOf(files));
    }

    @Override
    public List<Input> inputs() {
        return places.stream()
                .map(place -> Input.of(place).only(entry -> files.contains(Path.of(entry.name()))))
                .toList();
    }

    /** A place is imported even so, since that is how the case remembers that its new files were left out. */
    @Override
    public Optional<Incoming> without(Set<String> names) {
        return Optional.of(this);
    }

    @Override
    public CheckedImport check(ImportFiles importing) {
        return importing.onlyNew().check(places, List.of());
    }
}
