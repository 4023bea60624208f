package raworkbench.app.study;

import static java.util.stream.Collectors.toMap;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.ImportReader;
import raworkbench.input.mapping.Mappings;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.Source;
import raworkbench.store.ArchiveKind;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.mapping.Mapping;

/** Reads files for one run, without the store. */
public final class ReadFiles {
    private ReadFiles() {}

    public static Study read(List<Path> paths, List<RuleValue> overrides, Progress progress) {
        return read(paths, List.of(), overrides, Answers.NONE, progress);
    }

    public static Study read(
            List<Path> paths, List<Mapping> mappings, List<RuleValue> overrides, Answers given, Progress progress) {

        refuseCaseFiles(paths);
        Problems problems = new Problems();
        List<Source> sources = new ImportReader(Map.of(), Limits.STANDARD, problems, progress)
                .forOneRun()
                .through(input -> Mappings.of(mappings))
                .read(
                        paths.stream().map(Input::of).toList(),
                        (position, found) ->
                                answersIn(found).and(answersIn(overrides)).and(given));
        problems.answering(given);
        return Study.of(Dataset.join(sources.stream().map(Source::data).toList(), problems), problems)
                .overriddenBy(overrides);
    }

    public static void refuseCaseFiles(List<Path> paths) {
        paths.stream().filter(ArchiveKind::names).findFirst().ifPresent(file -> {
            throw new BadInputException(
                    file + " is a case file or a backup, not a table.", Remedy.Action.OPEN_CASE_FILE);
        });
    }

    /** The rules that say how files are read. They belong to the files, so the last value given holds whatever its dates. */
    public static Answers answersIn(List<RuleValue> rules) {
        return new Answers(rules.stream()
                .filter(rule -> rule.key().readsFiles())
                .map(rule ->
                        Map.entry(rule.key().name(), String.valueOf(rule.key().parse(rule.value()))))
                .filter(rule -> !rule.getValue().equals("ask"))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue, (earlier, later) -> later)));
    }
}
