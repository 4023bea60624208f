package raworkbench.app.statement;

import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Stream;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.correction.RecordDiff;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.Finding;

/** A cause made lasting: corrections to one resource's records, values of rules for one month, or both. */
public record Acceptance(Finding finding, RecordDiff records, List<RuleValue> rules) {
    public boolean correctsRecords() {
        return !records.sentences().isEmpty();
    }

    /** All that would change, a sentence each. */
    public List<String> sentences() {
        return Stream.concat(
                        records.sentences().stream(),
                        rules.stream()
                                .map(rule -> "Set " + rule.key().name() + " to " + rule.value() + " for "
                                        + Text.month(finding.key().month()) + ", for every resource in the case."))
                .toList();
    }

    /**
     * Saves it, and gives the case as it then is. Throws {@link BadInputException}, and saves nothing, unless the case as
     * it would be read again gives the statement's amount under this scenario.
     */
    public OpenedCase saveTo(Cases cases, OpenedCase opened, Scenario scenario, Progress progress) {
        List<RuleValue> values = Cases.withRules(opened.rules(), rules);
        Consumer<Study> verify = study -> {
            if (!CauseOffer.gives(
                    finding, new StudyCache(study.withCaseRules(values).under(scenario)), progress)) {
                throw new BadInputException("With this change the case would not give the statement's "
                        + finding.statement() + ", so nothing was changed.");
            }
        };
        OpenedCase saved = opened;
        if (correctsRecords()) {
            saved = opened.corrected(
                    cases, records.change().apply(opened.study().corrections()).list(), verify, progress);
        } else {
            verify.accept(opened.study());
        }
        if (rules.isEmpty()) {
            return saved;
        }
        cases.saveRules(saved.stored(), values);
        return saved.withRules(values);
    }
}
