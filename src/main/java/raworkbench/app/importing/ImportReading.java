package raworkbench.app.importing;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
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
        kept.forEach(old -> old.parts()
                .forEach(part ->
                        known.putIfAbsent(part.checksum(), part.origin().file() + ", which the case already holds")));
        List<Input> inputs = planned.stream().map(PlannedImport::input).toList();
        Answers[] answered = new Answers[planned.size()];
        List<Source> sources = new ImportReader(known, Limits.STANDARD, problems, progress)
                .spelling(spellings)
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
        List<Mapping> before = SavedMappings.read(
                planned.replaces().map(StoredImport::mappings).orElse(List.of()));
        return planned.allowed() == PlannedImport.Change.NONE
                ? new Mappings(List.of(), before, List.of())
                : new Mappings(given, before, saved);
    }

    private Answers answersFor(PlannedImport planned, List<RuleValue> inTheFiles) {
        Answers before = planned.replaces().map(StoredImport::answers).orElse(Answers.NONE);
        return planned.allowed() == PlannedImport.Change.NONE
                ? answers.and(before)
                : lasting.and(before)
                        .and(ReadFiles.answersIn(inTheFiles))
                        .and(ofRules)
                        .and(answers);
    }
}
