package raworkbench.app.flex;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Product;
import raworkbench.flex.supply.Plan;
import raworkbench.flex.supply.Shown;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code flex showings}: each LSE's showing against its requirement. */
public final class CheckShowings extends ChainOperation {
    private record Row(YearMonth month, Shown shown) {}

    public CheckShowings() {
        super("flex showings", "Showings", "What counts, against what is required.", "lse|resource");
    }

    @Override
    public List<Param<?>> params() {
        return List.of(AHEAD);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return shownMonths(cache);
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>();
        List<Checked> months = check(request, notices);
        List<Plan> plans = months.stream()
                .flatMap(month -> month.plans().stream())
                .sorted(comparing(Plan::lseId))
                .toList();
        List<Row> rows = months.stream()
                .flatMap(month -> month.resources().stream()
                        .filter(shown -> shown.flexibleMw() > 0)
                        .map(shown -> new Row(month.month(), shown)))
                .sorted(comparing(row -> row.shown().resourceId()))
                .toList();
        Function<Plan, YearMonth> month = plan -> plan.allocation().need().month();
        OutcomeTable<Plan> byLse = new OutcomeTable<>(
                        "lse",
                        "LSEs",
                        plans,
                        ResultTable.<Plan>of("showings")
                                .text("lse_id", "LSE", Plan::lseId)
                                .text("month", "Month", month::apply)
                                .decimal(
                                        "requirement_mw",
                                        "Allocated (MW)",
                                        plan -> plan.allocation().mw())
                                .decimal("required_mw", "To show (MW)", Plan::requiredMw)
                                .decimal("shown_mw", "Shown (MW)", Plan::shownMw)
                                .decimal("counted_mw", "Counts (MW)", Plan::countedMw)
                                .decimal("deficiency_mw", "Short (MW)", Plan::deficiencyMw)
                                .text("due_date", "Due", Plan::due)
                                .text(
                                        "status",
                                        "Status",
                                        plan -> plan.allocation().lse().mss()
                                                ? new Named("mss", "MSS")
                                                : plan.deficiencyMw() > 1e-6 ? "short" : "met"))
                .hiding("month", "requirement_mw", "due_date")
                .openingAt(Plan::deficiencyMw)
                .explained(plan -> plan.lseId() + ", " + Text.month(month.apply(plan)), Plan::steps)
                .pictured(picked -> List.of(Picture.ranking(
                        "Requirement against showing",
                        "MW",
                        plans.stream()
                                .filter(plan -> month.apply(plan).equals(month.apply(picked))
                                        && !plan.allocation().lse().mss())
                                .toList(),
                        picked,
                        Plan::lseId,
                        Plan::requiredMw,
                        (bars, shown) -> bars.stacked("Counts", Hue.BLUE, Bars.values(shown, Plan::countedMw))
                                .stacked("Short", Hue.ORANGE, Bars.values(shown, Plan::deficiencyMw))
                                .marked("To show", Hue.INK, Bars.values(shown, Plan::requiredMw)))));
        OutcomeTable<Row> byResource = new OutcomeTable<>(
                        "resource",
                        "Resources",
                        rows,
                        ResultTable.<Row>of("showings")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        row -> row.shown().resourceId())
                                .text("month", "Month", Row::month)
                                .decimal(
                                        "flexible_mw",
                                        "Flexible (MW)",
                                        row -> row.shown().flexibleMw())
                                .decimal(
                                        "generic_mw",
                                        "Generic (MW)",
                                        row -> row.shown().genericMw())
                                .decimal(
                                        "efc_mw",
                                        "EFC (MW)",
                                        row -> row.shown().efc() == null
                                                ? null
                                                : row.shown().efc().mw())
                                .decimal(
                                        "counted_mw",
                                        "Counts (MW)",
                                        row -> row.shown().countedMw())
                                .text("problem", "Problem", row -> row.shown().problem()))
                .hiding("month")
                .explained(
                        row -> row.shown().resourceId() + ", " + Text.month(row.month()),
                        row -> Stream.concat(
                                        Stream.ofNullable(row.shown().efc()).flatMap(efc -> efc.steps().stream()),
                                        Stream.of(row.shown().step()))
                                .toList())
                .pictured(picked -> List.of(Picture.ranking(
                        "Shown against counted",
                        "MW",
                        rows.stream()
                                .filter(row -> row.month().equals(picked.month()))
                                .toList(),
                        picked,
                        row -> row.shown().resourceId(),
                        row -> row.shown().flexibleMw(),
                        (bars, shown) -> bars.stacked(
                                        "Counts",
                                        Hue.BLUE,
                                        Bars.values(shown, row -> row.shown().countedMw()))
                                .stacked(
                                        "Does not count",
                                        Hue.ORANGE,
                                        Bars.values(
                                                shown,
                                                row -> row.shown().flexibleMw()
                                                        - row.shown().countedMw())))))
                .linked(row -> List.of(Link.ToMonth.of(row.shown().resourceId(), row.month(), Product.FLEXIBLE)));
        return new Outcome(
                months.size() > 1
                        ? List.of()
                        : List.of(
                                Outcome.Stat.total("To show", plans, Plan::lseId, Plan::requiredMw, Unit.MW),
                                Outcome.Stat.total("Counts", plans, Plan::lseId, Plan::countedMw, Unit.MW),
                                Outcome.Stat.total("Deficiencies", plans, Plan::lseId, Plan::deficiencyMw, Unit.MW),
                                new Outcome.Stat("Due", Text.date(plans.get(0).due()))),
                List.of(byLse, byResource),
                notices);
    }
}
