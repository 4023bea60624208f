package raworkbench.app.importing;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.study.ReadFiles;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.ImportReader;
import raworkbench.input.mapping.Mappings;
import raworkbench.input.record.Source;
import raworkbench.store.StoredImport;
import raworkbench.store.StoredMapping;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.mapping.Mapping;

/**
 * Reads planned imports, each through the mappings and answers that hold for it. Unless something says otherwise, a file is read again as it was before.
 *
 * @param lasting the case's earlier answers that hold for later imports too
 * @param ofRules what the case's rules, and those given now, say about reading files
 */
record ImportReading(
        List<Mapping> given,
        List<Mapping> saved,
        Answers lasting,
        Answers ofRules,
        Answers answers,
        Progress progress) {
    /** Copies of the files of the {@code kept} imports are skipped, and IDs are read as {@code spellings} spell them. */
    List<ReadImport> read(
            List<PlannedImport> planned, List<StoredImport> kept, List<String> spellings, Problems problems) {
        Map<String, String> known = new HashMap<>();
        // The next export may be the same as the one before the last, and still replaces the last.
        boolean next = planned.stream().anyMatch(each -> each.allowed() == PlannedImport.Change.NEXT);
        Set<String> current = kept.stream()
                .flatMap(old -> new ImportSources(kept).currentFiles(old).stream())
                .flatMap(file -> file.checksums().stream())
                .collect(toSet());
        kept.forEach(old -> old.parts().stream()
                .filter(part -> !next || old.files().isEmpty() || current.contains(part.checksum()))
                .forEach(part ->
                        known.putIfAbsent(part.checksum(), part.origin().file() + ", which the case already holds")));
        List<Input> inputs = planned.stream().map(PlannedImport::input).toList();
        Answers[] answered = new Answers[planned.size()];
        List<Source> sources = new ImportReader(known, Limits.STANDARD, problems, progress)
                .spelling(spellings)
                .after(kept.stream().flatMap(old -> old.parts().stream()).toList())
                .allowingEmpty(input -> planned.get(inputs.indexOf(input)).mayBeEmpty())
                .through(input -> mappingsFor(planned.get(inputs.indexOf(input))))
                .read(inputs, (at, found) -> answered[at] = answersFor(planned.get(at), found));
        Answers used = problems.takeUsed();
        return IntStream.range(0, planned.size())
                .mapToObj(at -> ReadImport.of(
                        planned.get(at),
                        sources.get(at),
                        used.givenBy(answered[at]).and(answered[at].forTheFiles())))
                .toList();
    }

    /** An import that is read again only for its copies must give what it gave before. */
    private Mappings mappingsFor(PlannedImport planned) {
        List<Mapping> before = SavedMappings.read(planned.readAs().stream()
                        .flatMap(old -> old.mappings().stream())
                        .collect(toMap(
                                StoredMapping::name, mapping -> mapping, (earlier, later) -> later, LinkedHashMap::new))
                        .values()
                        .stream()
                        .toList())
                .stream()
                .map(own -> saved.stream()
                        .filter(now -> now.withLater(own.later()).equals(own))
                        .findFirst()
                        .orElse(own))
                .toList();
        return planned.allowed() == PlannedImport.Change.NONE
                ? new Mappings(List.of(), before, List.of())
                : new Mappings(given, before, saved);
    }

    private Answers answersFor(PlannedImport planned, List<RuleValue> inTheFiles) {
        Answers before = planned.readAs().stream().map(StoredImport::answers).reduce(Answers.NONE, Answers::and);
        return planned.allowed() == PlannedImport.Change.NONE
                ? answers.and(before)
                : lasting.and(before)
                        .and(ReadFiles.answersIn(inTheFiles))
                        .and(ofRules)
                        .and(answers);
    }
}
