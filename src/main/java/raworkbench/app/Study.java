package raworkbench.app;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.LoadSeries;
import raworkbench.input.CaseRecords;
import raworkbench.input.Dataset;
import raworkbench.input.Records;
import raworkbench.input.Source;
import raworkbench.raaim.records.Portfolio;
import raworkbench.table.Problems;

/**
 * Data and rules, loaded and ready to compute with, from files or from a case.
 *
 * @param tableRules the values in its rules tables
 * @param notices from reading it
 */
public record Study(
        Portfolio portfolio,
        LoadSeries load,
        Records records,
        List<Source.Part> inputs,
        List<RuleValue> tableRules,
        Rulebook rulebook,
        List<Notice> notices) {
    public static final Study EMPTY = new Study(
            new Portfolio(List.of()),
            LoadSeries.EMPTY,
            Records.NONE,
            List.of(),
            List.of(),
            Rulebook.published(),
            List.of());

    /** Settles the records, and refuses them if anything has been found wrong. */
    public static Study of(Dataset data, Problems problems) {
        CaseRecords records = CaseRecords.of(data, problems);
        problems.refuseIfAny();
        return new Study(
                records.portfolio(),
                records.load(),
                records.lists(),
                data.parts(),
                records.rules(),
                Rulebook.published().with(records.rules()),
                problems.notices());
    }

    /** With the values set for the case by hand, which share a layer with its tables' and replace those of the same span. */
    public Study withCaseRules(List<RuleValue> values) {
        return with(Rulebook.published()
                .with(Stream.concat(tableRules.stream(), values.stream()).toList()));
    }

    /** With values that win over all others. */
    public Study overriddenBy(List<RuleValue> values) {
        return with(rulebook.with(values));
    }

    private Study with(Rulebook rules) {
        return new Study(portfolio, load, records, inputs, tableRules, rules, notices);
    }
}
