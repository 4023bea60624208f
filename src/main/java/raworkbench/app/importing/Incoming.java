package raworkbench.app.importing;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import raworkbench.app.study.ReadFiles;
import raworkbench.table.file.Input;

/** What a user brings to the window: files, or pasted rows. */
public interface Incoming {
    List<Input> inputs();

    /** What is left without the inputs of these names, if anything is. */
    Optional<Incoming> without(Set<String> names);

    CheckedImport check(ImportFiles importing);

    /** Files, folders and archives. */
    record OnDisk(List<Path> paths) implements Incoming {
        @Override
        public List<Input> inputs() {
            ReadFiles.refuseCaseFiles(paths);
            return paths.stream().map(Input::of).toList();
        }

        @Override
        public Optional<Incoming> without(Set<String> names) {
            List<Path> left = paths.stream()
                    .filter(path -> !names.contains(path.toString()))
                    .toList();
            return left.isEmpty() ? Optional.empty() : Optional.of(new OnDisk(left));
        }

        @Override
        public CheckedImport check(ImportFiles importing) {
            return importing.check(paths, List.of());
        }
    }
}
