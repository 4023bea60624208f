package raworkbench.app.importing;

import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.SavedMappings;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.later.LaterQuestion;
import raworkbench.input.record.Dataset;
import raworkbench.store.Settings;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.FilePart;
import raworkbench.table.mapping.Mapping;

/** Stores a checked import in one transaction, and makes its case if need be. */
record ImportWriter(
        Cases cases, Optional<StoredCase> existing, String caseName, List<Mapping> toSave, Progress progress) {
    StoredCase write(
            List<ReadImport> read,
            List<StoredImport> removed,
            List<RuleValue> rules,
            Answers used,
            Dataset data,
            String filesSeen) {
        List<Mapping> remembered = remembering(data, used);
        String name = existing.isPresent() ? caseName : cases.unusedName(caseName, null);
        // Files that are imported together share one time, by which they are known as one import.
        Instant time = Instant.now().truncatedTo(ChronoUnit.MILLIS);
        return cases.store().writeAndGet(sql -> {
            StoredCase owner = existing.orElseGet(() -> StoredCase.create(sql, name));
            removed.forEach(old -> old.delete(sql));
            read.forEach(each -> each.save(sql, owner, time, progress));
            owner.saveRules(sql, rules);
            Cases.answer(sql, owner, used);
            Settings.save(sql, owner, Map.of(Settings.FILES_SEEN, filesSeen));
            remembered.forEach(mapping -> SavedMappings.save(sql, mapping));
            return owner;
        });
    }

    /** The mappings to save. One that has no answer about later files yet learns the one that was given now. */
    private List<Mapping> remembering(Dataset data, Answers used) {
        Map<String, Mapping> kept = new LinkedHashMap<>();
        toSave.forEach(mapping -> kept.put(mapping.name(), mapping));
        List<Mapping> saved = new SavedMappings(cases).all();
        for (FilePart part : data.parts()) {
            Mapping through = data.mappingOf(part).orElse(null);
            String choice = used.to(new LaterQuestion(part).key()).orElse(null);
            if (through != null && choice != null) {
                Stream.concat(toSave.stream(), saved.stream())
                        .filter(mapping -> mapping.name().equals(through.name())
                                && mapping.table().equals(through.table()))
                        .findFirst()
                        .filter(mapping -> mapping.later() == null)
                        .ifPresent(mapping -> kept.put(
                                mapping.name(),
                                mapping.withLater(Mapping.Later.valueOf(choice.toUpperCase(Locale.ROOT)))));
            }
        }
        return List.copyOf(kept.values());
    }
}
