package raworkbench.app.cases;

import java.util.List;
import java.util.Set;
import raworkbench.app.Saved;
import raworkbench.app.Study;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleValue;
import raworkbench.input.Dataset;
import raworkbench.store.StoredCase;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;

/**
 * A case, read from the store.
 *
 * @param study its data under its own rules
 * @param rules the values set for it by hand
 */
public record OpenedCase(
        StoredCase stored, List<StoredImport> imports, Study study, List<RuleValue> rules, Saved saved) {
    public static OpenedCase open(Cases cases, StoredCase stored, Progress progress) {
        return open(cases, stored, Set.of(), progress);
    }

    /** Opens a case with the hours of only these resources, if any are named. That is enough to assess them, but not to settle a market. */
    public static OpenedCase open(Cases cases, StoredCase stored, Set<String> resources, Progress progress) {
        Problems problems = new Problems();
        List<StoredImport> imports = cases.imports(stored);
        List<Dataset> parts = imports.stream()
                .map(each -> StoredRecords.read(cases.store(), each, resources, problems, progress))
                .toList();
        Study study = Study.of(Dataset.join(parts, problems), problems);
        // Only the whole case can say what a mistyped name is nearest to.
        return resources.stream().allMatch(id -> study.portfolio().find(id).isPresent())
                ? of(cases, stored, study)
                : open(cases, stored, progress);
    }

    static OpenedCase of(Cases cases, StoredCase stored, Study study) {
        List<RuleValue> rules = cases.rules(stored);
        return new OpenedCase(stored, cases.imports(stored), study.withCaseRules(rules), rules, cases.saved(stored));
    }

    public OpenedCase withRules(List<RuleValue> changed) {
        return new OpenedCase(stored, imports, study.withCaseRules(changed), changed, saved);
    }

    public OpenedCase with(Saved changed) {
        return new OpenedCase(stored, imports, study, rules, changed);
    }

    public OpenedCase renamed(StoredCase renamed) {
        return new OpenedCase(renamed, imports, study, rules, saved);
    }
}
