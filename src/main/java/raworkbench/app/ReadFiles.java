package raworkbench.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import raworkbench.app.cases.CaseFiles;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.input.Dataset;
import raworkbench.input.ImportReader;
import raworkbench.input.Source;
import raworkbench.input.mapping.Mappings;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.mapping.Mapping;

/** Reads files for one run, without the store. */
public final class ReadFiles {
    private ReadFiles() {}

    public static Study read(List<Path> paths, List<RuleValue> overrides, Progress progress) {
        return read(paths, List.of(), overrides, true, progress);
    }

    /** {@code cited} is whether the result may name its inputs with their checksums. */
    public static Study read(
            List<Path> paths, List<Mapping> mappings, List<RuleValue> overrides, boolean cited, Progress progress) {
        refuseCaseFiles(paths);
        Problems problems = new Problems();
        ImportReader reader =
                new ImportReader(Map.of(), Limits.STANDARD, problems, progress).through(input -> Mappings.of(mappings));
        List<Source> sources = (cited ? reader : reader.uncited())
                .read(
                        paths.stream().map(Input::of).toList(),
                        (position, found) ->
                                isConsecutive(Rulebook.published().with(found).with(overrides)));
        return Study.of(Dataset.join(sources.stream().map(Source::data).toList(), problems), problems)
                .overriddenBy(overrides);
    }

    public static void refuseCaseFiles(List<Path> paths) {
        paths.stream().filter(CaseFiles::isOne).findFirst().ifPresent(file -> {
            throw new BadInputException(
                    file
                            + " is a case file or a backup, not a table. Add its cases to the store with store open, and then use --case.");
        });
    }

    /** Hour numbering is a property of the files, so the last value given holds whatever its dates. */
    public static boolean isConsecutive(Rulebook rules) {
        return rules.changes().stream()
                .filter(value -> value.key().equals(RuleKeys.HOURS_NUMBERING))
                .reduce((earlier, later) -> later)
                .map(value -> RuleKeys.HOURS_NUMBERING.parse(value.value()).equals("consecutive"))
                .orElse(false);
    }
}
