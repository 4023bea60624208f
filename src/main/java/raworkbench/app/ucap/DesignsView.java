package raworkbench.app.ucap;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import java.time.YearMonth;
import java.util.List;
import java.util.TreeMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.value.Valuation;
import raworkbench.ucap.value.ValueChange;

/** The tables and charts of {@link CompareDesigns}, for two scenarios of these names. */
record DesignsView(String baseline, String scenario) {
    static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");
    static final DetailLevel TECHNOLOGY = new DetailLevel("technology", "Technologies");
    static final DetailLevel MONTH = new DetailLevel("month", "Months");

    /** One or more resources in one month. */
    private record Group(String name, List<ValueChange> changes) {
        ValueChange first() {
            return changes.get(0);
        }

        List<Subject> subjects() {
            return changes.stream()
                    .flatMap(change -> Stream.of(change.baseline(), change.scenario())
                            .flatMap(value -> value.subjects(change.month()).stream()))
                    .toList();
        }

        boolean looksAhead() {
            return changes.stream()
                    .anyMatch(change ->
                            change.baseline().looksAhead() || change.scenario().looksAhead());
        }

        double sum(ToDoubleFunction<ValueChange> mw) {
            return changes.stream().mapToDouble(mw).sum();
        }

        double baselineMw() {
            return sum(change -> change.baseline().mw());
        }

        double scenarioMw() {
            return sum(change -> change.scenario().mw());
        }

        double differenceMw() {
            return scenarioMw() - baselineMw();
        }
    }

    /** {@code changes} holds each month of the year, and {@code month} is the one to list by resource. The marks are those of its two totals. */
    Outcome of(
            List<ValueChange> changes,
            YearMonth month,
            RestsOn baselineMark,
            RestsOn scenarioMark,
            List<Notice> notices) {
        Group fleet = new Group(
                Text.month(month),
                changes.stream().filter(change -> change.month().equals(month)).toList());
        List<Step> totals = steps(fleet);
        double fromCapacity = fleet.sum(ValueChange::fromCapacityMw);
        String note = fleet.changes().stream().allMatch(change -> change.mw() == 0)
                ? "No resource's UCAP differs"
                : fromCapacity == 0 ? "" : Unit.MW.format(fromCapacity, 0) + " from the gap between Pmax and NQC";
        return new Outcome(
                List.of(
                        Stat.total(
                                        "NQC",
                                        fleet.changes(),
                                        ValueChange::resourceId,
                                        change -> change.baseline().nqcMw(),
                                        Unit.MW)
                                .noting(fleet.name())
                                .resting(RestsOn.RECORDS),
                        Stat.of("Under " + baseline, totals.subList(0, 1))
                                .noting(Text.id(fleet.first().baseline().season()) + " season")
                                .resting(baselineMark),
                        Stat.of("Under " + scenario, totals.subList(1, 2))
                                .noting(Text.id(fleet.first().scenario().season()) + " season")
                                .resting(scenarioMark),
                        Stat.of("Difference", totals).noting(note).resting(baselineMark.and(scenarioMark))),
                List.of(
                        resources(groups(fleet.changes(), ValueChange::resourceId)),
                        technologies(groups(fleet.changes(), DesignsView::technology)),
                        months(groups(changes, change -> change.month().toString()))),
                notices);
    }

    private static String technology(ValueChange change) {
        return change.baseline().technology();
    }

    private static List<Group> groups(List<ValueChange> changes, Function<ValueChange, String> name) {
        return changes.stream().collect(groupingBy(name, TreeMap::new, toList())).entrySet().stream()
                .map(group -> new Group(group.getKey(), group.getValue()))
                .toList();
    }

    private OutcomeTable<Group> resources(List<Group> rows) {
        ResultTable.Builder<Group> columns = values(
                        ResultTable.<Group>of("ucap by scenario").resource(Group::name), false)
                .text("technology", "Technology", row -> technology(row.first()))
                .exportOnly()
                .text(
                        "technology_from",
                        "Technology from",
                        row -> Text.id(row.first().baseline().source()))
                .exportOnly();
        return ranked(RESOURCE, rows, columns, row -> row.first().steps(baseline, scenario))
                .drawn("The fleet", picked -> scatter(rows));
    }

    private OutcomeTable<Group> technologies(List<Group> rows) {
        ResultTable.Builder<Group> columns = values(
                        ResultTable.<Group>of("ucap by scenario").text("technology", "Technology", Group::name), false)
                .count("resources", "Resources", row -> row.changes().size())
                .exportOnly();
        return ranked(TECHNOLOGY, rows, columns, this::steps);
    }

    private OutcomeTable<Group> ranked(
            DetailLevel level,
            List<Group> rows,
            ResultTable.Builder<Group> columns,
            Function<Group, List<Step>> steps) {
        String unit = scenario + " − " + baseline + ", MW";
        Consumer<Bars<Group>> both = bars ->
                bars.beside(baseline, Hue.GREY, Group::baselineMw).beside(scenario, Hue.GOLD, Group::scenarioMw);
        return table(level, rows, columns)
                .largestFirst(row -> Math.abs(row.differenceMw()))
                .explained(row -> row.name() + ", " + Text.month(row.first().month()), steps)
                .ranking("Largest differences", unit, Group::name, Group::differenceMw, DesignsView::moreAndLess)
                .ranking("Side by side", "UCAP, MW", Group::name, Group::differenceMw, both);
    }

    private OutcomeTable<Group> months(List<Group> rows) {
        String unit = scenario + " − " + baseline + ", MW";
        Function<Group, Drawing> bars = picked -> moreAndLess(new Bars<>(
                        "Month", unit, rows, row -> Text.shortMonth(row.first().month()))
                .picking(picked));
        return table(MONTH, rows, values(ResultTable.of("ucap by scenario"), true))
                .explained(row -> Text.month(row.first().month()), this::steps)
                .pictured(picked -> List.of(new Picture("Difference by month", () -> bars.apply(picked), rows)));
    }

    private static OutcomeTable<Group> table(DetailLevel level, List<Group> rows, ResultTable.Builder<Group> columns) {
        return new OutcomeTable<>(level, rows, UcapColumns.lookAhead(columns, rows, Group::looksAhead))
                .about(Group::subjects);
    }

    /** The window shows the month and its seasons only where they differ from row to row. */
    private ResultTable.Builder<Group> values(ResultTable.Builder<Group> columns, boolean byMonth) {
        return columns.month(row -> row.first().month())
                .exportOnlyIf(!byMonth)
                .text(
                        "baseline_season",
                        "Season, " + baseline,
                        row -> Text.id(row.first().baseline().season()))
                .exportOnly()
                .text(
                        "scenario_season",
                        "Season, " + scenario,
                        row -> Text.id(row.first().scenario().season()))
                .exportOnly()
                .decimal(
                        "nqc_mw",
                        "NQC (MW)",
                        row -> row.sum(change -> change.baseline().nqcMw()))
                .decimal(
                        "pmax_mw",
                        "Pmax (MW)",
                        row -> row.sum(change -> change.baseline().pmaxMw()))
                .exportOnly()
                .decimal("baseline_mw", baseline + " (MW)", Group::baselineMw)
                .decimal("scenario_mw", scenario + " (MW)", Group::scenarioMw)
                .decimal("difference_mw", "Difference (MW)", Group::differenceMw)
                .decimal("from_capacity_mw", "From Pmax or NQC (MW)", row -> row.sum(ValueChange::fromCapacityMw))
                .exportOnly();
    }

    private List<Step> steps(Group group) {
        return List.of(
                total(baseline, group, ValueChange::baseline),
                total(scenario, group, ValueChange::scenario),
                ValueChange.difference(group.changes(), baseline, scenario));
    }

    private static Step total(String name, Group group, Function<ValueChange, Valuation> side) {
        return Step.total(
                "UCAP under " + name + ", " + Text.id(side.apply(group.first()).season()),
                group.changes(),
                ValueChange::resourceId,
                change -> side.apply(change).mw(),
                Unit.MW);
    }

    private static Drawing moreAndLess(Bars<Group> bars) {
        return bars.signed("More UCAP", Hue.BLUE, "Less UCAP", Hue.ORANGE, Group::differenceMw);
    }

    private Drawing scatter(List<Group> rows) {
        return UcapPictures.scatter(
                "UCAP under " + baseline + ", MW",
                "UCAP under " + scenario + ", MW",
                "Equal",
                Lines.values(rows, Group::baselineMw),
                Lines.values(rows, Group::scenarioMw),
                i -> rows.get(i).name() + "\n" + Text.signed(rows.get(i).differenceMw(), 1) + " MW under " + scenario);
    }
}
