package raworkbench.app;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.correction.Correction;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.rules.Scenario;
import raworkbench.input.CaseRecords;
import raworkbench.input.Dataset;
import raworkbench.input.Records;
import raworkbench.input.Source;
import raworkbench.input.correction.Corrections;
import raworkbench.input.own.UcapTables;
import raworkbench.raaim.edit.Edit;
import raworkbench.table.Problems;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.cushion.SupplyCushions;
import raworkbench.ucap.cushion.TightMonths;

/**
 * Data and rules, loaded and ready to compute with, from files or from a case.
 *
 * @param corrections those of its case, which its records already include
 * @param edits the what-if edits that lie over its records, the oldest first
 * @param notices from reading it
 */
public record Study(
        Portfolio portfolio,
        LoadSeries load,
        Records records,
        List<Source.Part> inputs,
        Corrections corrections,
        Layers layers,
        List<Edit> edits,
        List<Notice> notices) {
    public static final Study EMPTY = new Study(
            new Portfolio(List.of(), Map.of()),
            LoadSeries.EMPTY,
            Records.NONE,
            List.of(),
            Corrections.NONE,
            new Layers(List.of()),
            List.of(),
            List.of());

    /** What lies over the published rules. Values set by hand share a layer with the tables', and replace those of the same span. */
    public record Layers(List<RuleValue> tables, List<RuleValue> byHand, Scenario scenario, List<RuleValue> overrides) {
        Layers(List<RuleValue> tables) {
            this(tables, List.of(), Scenario.IN_FORCE, List.of());
        }
    }

    /** Settles the records, and refuses them if anything has been found wrong. */
    public static Study of(Dataset data, Problems problems) {
        return of(data, Corrections.NONE, problems);
    }

    /** The same for a case's joined imports, which are corrected in place first. */
    public static Study ofCase(Dataset data, List<Correction> corrections, Problems problems) {
        return of(data, Corrections.applyTo(data, corrections, problems), problems);
    }

    private static Study of(Dataset data, Corrections corrections, Problems problems) {
        CaseRecords records = CaseRecords.of(data, problems);
        problems.refuseIfAny();
        return new Study(
                records.portfolio(),
                records.load(),
                records.lists(),
                data.parts(),
                corrections,
                new Layers(records.rules()),
                List.of(),
                problems.notices());
    }

    /** Those from reading it, and any doubts about the rule values that the user gave. */
    @Override
    public List<Notice> notices() {
        Stream<Notice> doubts = Stream.of(
                        layers.tables(), layers.byHand(), layers.scenario().changes(), layers.overrides())
                .flatMap(List::stream)
                .flatMap(rule -> RuleDoubts.of(rule).stream());
        return Stream.concat(notices.stream(), doubts).toList();
    }

    public Rulebook rulebook() {
        return ruleValues().withTightHours(() -> TightMonths.of(records.of(UcapTables.TIGHT_HOURS), cushions()));
    }

    /** The supply cushion of each season that has net load. It takes a pass over the fleet's outages. */
    public SupplyCushions cushions() {
        return SupplyCushions.of(LoadHour.of(load), portfolio, records.of(UcapTables.SUPPLY), ruleValues());
    }

    /** Whether one resource's assessment hours may rest on the others' outages, by way of a supply cushion. */
    public boolean assessesByCushion() {
        return load.hasNetLoad() && ruleValues().namesTightHours();
    }

    private Rulebook ruleValues() {
        return Rulebook.published()
                .with(Stream.concat(layers.tables().stream(), layers.byHand().stream())
                        .toList())
                .with(layers.scenario().changes())
                .with(layers.overrides());
    }

    public Study withCaseRules(List<RuleValue> values) {
        return with(new Layers(layers.tables(), values, layers.scenario(), layers.overrides()));
    }

    /** Under this scenario in place of any other. */
    public Study under(Scenario scenario) {
        return with(new Layers(layers.tables(), layers.byHand(), scenario, layers.overrides()));
    }

    /** With values that win over all others. */
    public Study overriddenBy(List<RuleValue> values) {
        return with(new Layers(layers.tables(), layers.byHand(), layers.scenario(), values));
    }

    /** With these what-if edits in place of any others. Its portfolio stays as it was imported. */
    public Study withEdits(List<Edit> whatIf) {
        return new Study(portfolio, load, records, inputs, corrections, layers, whatIf, notices);
    }

    private Study with(Layers changed) {
        return new Study(portfolio, load, records, inputs, corrections, changed, edits, notices);
    }
}
