package raworkbench.app.importing;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.cases.SavedMappings;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.SameFile;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.Source;
import raworkbench.store.Sql;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;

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

    void save(Sql sql, StoredCase owner, Instant time, Progress progress) {
        if (planned.replaces().isPresent() && source.files().isEmpty()) {
            planned.replaces().get().delete(sql);
            return;
        }
        new StoredImport(
                        planned.replaces().map(StoredImport::id).orElse(StoredImport.NEW),
                        planned.origin(),
                        source.checksum(),
                        time,
                        source.parts(),
                        files.stream()
                                .filter(file -> !file.checksums().isEmpty())
                                .toList(),
                        source.mappings().stream().map(SavedMappings::stored).toList(),
                        source.notices(),
                        answers)
                .save(sql, owner, StoredRecords.of(source, progress));
    }

    /** With the stored rows of the replaced import's files that cannot be read again. */
    ReadImport carrying(StoredImport old, Dataset stored) {
        Set<String> checksums = planned.carried().stream()
                .flatMap(file -> file.checksums().stream())
                .collect(toSet());
        Dataset data = Dataset.join(
                List.of(
                        stored.only(part -> checksums.contains(part.checksum())
                                && !source.checksums().contains(part.checksum())),
                        source.data()),
                new Problems());
        data.orderParts(comparing(part -> IntStream.range(0, old.parts().size())
                .filter(at -> old.parts().get(at).checksum().equals(part.checksum())
                        || old.parts()
                                .get(at)
                                .origin()
                                .fileName()
                                .equals(part.origin().fileName()))
                .findFirst()
                .orElse(old.parts().size())));
        Map<String, String> all = new LinkedHashMap<>(source.files());
        checksums.forEach(checksum -> all.put(checksum, checksum));
        return new ReadImport(
                planned,
                new Source(source.name(), all, source.mappings(), data, source.notices()),
                Stream.concat(files.stream(), planned.carried().stream()).toList(),
                answers);
    }

    /** Those that it has just read on disk. */
    List<StoredImport.File> filesOnDisk() {
        return files.stream().filter(file -> !planned.carried().contains(file)).toList();
    }
}
