package raworkbench.app.study;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.app.correction.Corrections;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.correction.Correction;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.load.RenewableOutput;
import raworkbench.core.price.Prices;
import raworkbench.core.rules.RuleData;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.CaseRecords;
import raworkbench.input.EqualRows;
import raworkbench.input.Records;
import raworkbench.input.ShowingDoubts;
import raworkbench.input.catalog.Tables;
import raworkbench.input.later.LaterFiles;
import raworkbench.input.own.PriceTables;
import raworkbench.input.own.UcapTables;
import raworkbench.input.record.Dataset;
import raworkbench.raaim.edit.Edit;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;
import raworkbench.ucap.LoadHour;
import raworkbench.ucap.cushion.SupplyCushions;
import raworkbench.ucap.cushion.TightMonths;

/**
 * Data and rules, loaded and ready to compute with, from files or from a case.
 *
 * @param corrected the corrections of its case, which its records already include
 * @param edits the what-if edits that lie over its records, the oldest first
 * @param notices from reading it
 */
public record Study(
        Portfolio portfolio,
        LoadSeries load,
        Records records,
        List<FilePart> inputs,
        Supplier<Corrections> corrected,
        Layers layers,
        List<Edit> edits,
        List<Notice> notices) {
    public static final Study EMPTY = new Study(
            new Portfolio(List.of(), Map.of()),
            LoadSeries.EMPTY,
            Records.NONE,
            List.of(),
            () -> Corrections.NONE,
            new Layers(List.of()),
            List.of(),
            List.of());

    /** What lies over the published rules. Values set by hand share a layer with the tables', and replace those of the same span. */
    public record Layers(List<RuleValue> tables, List<RuleValue> byHand, Scenario scenario, List<RuleValue> overrides) {
        Layers(List<RuleValue> tables) {
            this(tables, List.of(), Scenario.IN_FORCE, List.of());
        }
    }

    /** Settles the records, and refuses them if anything has been found wrong or a question is open. */
    public static Study of(Dataset data, Problems problems) {
        LaterFiles.settle(data, problems);
        EqualRows.settle(data, problems);
        Study study = of(data, EMPTY.corrected, problems);
        Problems.refuseIfUnanswered(study.notices);
        return study;
    }

    /** The same for a case's joined imports, which are corrected in place first. A stored case always opens, so its questions only mark its figures. */
    public static Study ofCase(Dataset data, List<Correction> corrections, Problems problems) {
        LaterFiles.settle(data, problems);
        EqualRows.settle(data, problems);
        Corrections made = Corrections.applyTo(data, corrections, problems);
        return of(data, () -> made, problems);
    }

    private static Study of(Dataset data, Supplier<Corrections> corrections, Problems problems) {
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
                problems.notices().stream()
                        .map(notice -> ShowingDoubts.unlessIdle(notice, records.portfolio()))
                        .toList());
    }

    /** Those from reading it, the rule values that were saved with its case, and any doubts about the user's values. */
    @Override
    public List<Notice> notices() {
        Stream<Notice> saved = layers.byHand().stream()
                .filter(rule -> !rule.key().readsFiles())
                .map(rule -> NoticeKind.SAVED_RULE
                        .about(
                                rule.subject(),
                                "this case has " + rule.key() + "=" + rule.value() + " saved with it, for "
                                        + rule.spanText() + ".")
                        .offering(Remedy.Action.SEE_RULES));
        Stream<Notice> doubts = Stream.of(
                        layers.tables(), layers.byHand(), layers.scenario().changes())
                .flatMap(List::stream)
                .flatMap(rule -> RuleDoubts.ofStored(rule).stream());
        return Stream.of(notices.stream(), saved, doubts).flatMap(each -> each).toList();
    }

    /** Those that bear on some resources and months, or on the resources that stand in for them. */
    public List<Notice> noticesOn(Selection selection) {
        Set<String> resources = new HashSet<>(selection.resources());
        selection
                .resources()
                .forEach(id -> portfolio
                        .find(id)
                        .ifPresent(own -> own.substitutions()
                                .forEach(
                                        moved -> resources.addAll(List.of(moved.resourceId(), moved.substituteId())))));
        Selection wider = new Selection(resources, selection.months());
        return notices().stream().filter(notice -> wider.has(notice.subject())).toList();
    }

    /** The statement's lines, of every version. */
    public List<StatementLine> statement() {
        return records.of(Tables.STATEMENT);
    }

    public Corrections corrections() {
        return corrected.get();
    }

    public Rulebook rulebook() {
        return ruleValues()
                .over(new RuleData(
                        () -> TightMonths.of(records.of(UcapTables.TIGHT_HOURS), cushions()),
                        () -> records.of(UcapTables.EVENTS),
                        () -> new Prices(records.of(PriceTables.PRICES)),
                        () -> RenewableOutput.of(load)));
    }

    /** The supply cushion of each season that has net load. It takes a pass over the fleet's outages. */
    public SupplyCushions cushions() {
        return SupplyCushions.of(LoadHour.of(load), portfolio, records.of(UcapTables.SUPPLY), ruleValues());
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
        return new Study(portfolio, load, records, inputs, corrected, layers, whatIf, notices);
    }

    private Study with(Layers changed) {
        return new Study(portfolio, load, records, inputs, corrected, changed, edits, notices);
    }
}
