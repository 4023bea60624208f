package raworkbench.app;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.input.Dataset;
import raworkbench.input.ImportReader;
import raworkbench.input.Source;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;

/** Reads files for one run, without the store. */
public final class ReadFiles {
    private ReadFiles() {}

    public static Study read(List<Path> paths, List<RuleValue> overrides, Progress progress) {
        Problems problems = new Problems();
        List<Source> sources = new ImportReader(Map.of(), Limits.STANDARD, problems, progress)
                .read(
                        paths.stream().map(Input::of).toList(),
                        (position, found) ->
                                isConsecutive(Rulebook.published().with(found).with(overrides)));
        return Study.of(Dataset.join(sources.stream().map(Source::data).toList(), problems), problems)
                .overriddenBy(overrides);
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
