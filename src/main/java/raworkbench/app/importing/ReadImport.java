package raworkbench.app.importing;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import raworkbench.app.cases.SavedMappings;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.SameFile;
import raworkbench.input.record.Source;
import raworkbench.store.Sql;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;

/**
 * An import that has been read, and is not stored yet.
 *
 * @param files each file on disk, with the checksums of the tables' files in it. One that holds no table has none
 * @param answers those that it was read with
 */
record ReadImport(PlannedImport planned, Source source, List<StoredImport.File> files, Answers answers) {
    static ReadImport of(PlannedImport planned, Source source, Answers answers) {
        Map<String, List<String>> checksums = new HashMap<>();
        planned.input().entries().forEach(entry -> checksums.put(entry.name(), new ArrayList<>()));
        source.files().forEach((name, checksum) -> {
            // A member of an archive is named after the archive.
            String outer = name;
            while (!checksums.containsKey(outer)) {
                outer = outer.substring(0, outer.lastIndexOf('/'));
            }
            requireNonNull(checksums.get(outer)).add(checksum);
        });
        List<StoredImport.File> files = planned.input().entries().stream()
                .map(entry -> new StoredImport.File(
                        entry.path() == null
                                ? entry.name()
                                : SameFile.realPath(entry.path()).toString(),
                        requireNonNull(checksums.get(entry.name()))))
                .toList();
        return new ReadImport(planned, source, files, answers);
    }

    void save(Sql sql, StoredCase owner, Progress progress) {
        new StoredImport(
                        planned.replaces().map(StoredImport::id).orElse(StoredImport.NEW),
                        planned.origin(),
                        source.checksum(),
                        Instant.now().truncatedTo(ChronoUnit.SECONDS),
                        source.parts(),
                        files.stream()
                                .filter(file -> !file.checksums().isEmpty())
                                .toList(),
                        source.mappings().stream().map(SavedMappings::stored).toList(),
                        source.notices(),
                        answers)
                .save(sql, owner, StoredRecords.of(source, progress));
    }
}
