package raworkbench.app.policy;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.market.SettleView;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.raaim.policy.ScenarioMonth;
import raworkbench.raaim.policy.ScenarioTotal;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** The tables and charts of {@link Compare}. The first total is the baseline. */
final class CompareView {

    static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");
    static final DetailLevel TOTAL = new DetailLevel("total", "Totals");
    static final DetailLevel POOL = new DetailLevel("pool", "Pools");

    private record ScenarioPool(String scenario, Pool pool) {}

    /** A scenario's total over one month, technology or coordinator. */
    private record GroupTotal(Named group, ScenarioTotal total) {}

    private final List<ScenarioTotal> totals;
    private final ScenarioTotal baseline;
    private final Request request;
    private final List<YearMonth> months;
    private final Map<Grouping, List<GroupTotal>> groups = new EnumMap<>(Grouping.class);

    CompareView(List<ScenarioTotal> totals, Request request) {
        this.totals = totals;
        this.request = request;
        baseline = totals.get(0);
        months = baseline.months().stream().map(ScenarioMonth::month).distinct().toList();
        for (Grouping grouping : Grouping.values()) {
            groups.put(
                    grouping,
                    totals.stream()
                            .flatMap(total -> split(total, grouping))
                            .sorted(comparing(row -> row.group().id()))
                            .toList());
        }
    }

    /** The window's rows are the changes, so it leaves out the baseline's own. */
    private <T> UnaryOperator<List<T>> changed(Function<T, String> scenario) {
        return rows -> rows.stream()
                .filter(row -> !scenario.apply(row).equals(baseline.name()))
                .toList();
    }

    private Stream<GroupTotal> split(ScenarioTotal total, Grouping grouping) {
        return total.months().stream()
                .collect(groupingBy(row -> grouping.of(request.study().portfolio(), row.resourceId(), row.month())))
                .entrySet()
                .stream()
                .map(group -> new GroupTotal(group.getKey(), total.of(group.getValue())));
    }

    /** {@code asIf} is what must be said of payments out of the loaded resources' own pool, if there are any. */
    List<Outcome.Stat> stats(String asIf) {
        List<Outcome.Stat> stats = new ArrayList<>();
        totals.forEach(total -> stats.add(Outcome.Stat.total(
                        "Charges, " + total.name(), total.months(), ScenarioMonth::name, ScenarioMonth::charge)
                .noting(total.summary())));
        if (!asIf.isEmpty()) {
            ScenarioTotal last = totals.get(totals.size() - 1);
            stats.add(Outcome.Stat.total(
                            "Payments, " + last.name(), last.months(), ScenarioMonth::name, ScenarioMonth::payment)
                    .noting(asIf));
        }
        return stats;
    }

    private static List<Subject> parts(ScenarioTotal total) {
        return total.months().stream().map(ScenarioMonth::subject).distinct().toList();
    }

    List<Notice> notices() {
        return totals.stream()
                .skip(1)
                .filter(ScenarioTotal::changesNothing)
                .map(total -> NoticeKind.NO_CHANGE.of(noChange(total)))
                .toList();
    }

    private String noChange(ScenarioTotal total) {
        return "Nothing changes. Each resource pays or is paid the same under " + total.name() + " as under "
                + baseline.name() + ", in " + Text.months(months) + ".";
    }

    OutcomeTable<ScenarioTotal> totals() {
        ResultTable.Builder<ScenarioTotal> columns = ResultTable.<ScenarioTotal>of("totals")
                .scenario(ScenarioTotal::name)
                .usd("charge_usd", "Charges ($)", ScenarioTotal::charge)
                .usd("payment_usd", "Payments ($)", ScenarioTotal::payment)
                .usd("change_usd", "Net change ($)", ScenarioTotal::change)
                .count("winners", "Winners", ScenarioTotal::winners)
                .count("losers", "Losers", ScenarioTotal::losers)
                .text("summary", "Summary", ScenarioTotal::summary)
                .exportOnly();
        return new OutcomeTable<>(TOTAL, totals, columns)
                .about(CompareView::parts)
                .openingAt(totals::indexOf)
                .explained(ScenarioTotal::name, total -> total.steps(baseline.name()))
                .pictured(total -> {
                    List<Picture> pictures = new ArrayList<>(total.equals(baseline) ? List.of() : changes(total, null));
                    pictures.add(new Picture(
                            "Totals",
                            () -> Bars.ranking("$", totals, ScenarioTotal::name)
                                    .stacked(
                                            "Charges",
                                            Hue.ORANGE,
                                            each -> each.charge().value())
                                    .stacked(
                                            "Payments",
                                            Hue.BLUE,
                                            each -> each.payment().value())
                                    .picking(total),
                            totals));
                    return pictures;
                });
    }

    private static String changeTitle(ScenarioTotal total) {
        return "Change in net charge under " + total.name() + ", $";
    }

    /** Without a picked row, the ranking is of each resource's change over all the months. */
    private List<Picture> changes(ScenarioTotal total, @Nullable ScenarioMonth picked) {
        if (total.changesNothing()) {
            return List.of(Picture.saying("Winners and losers", noChange(total)));
        }
        List<Picture> pictures = new ArrayList<>();
        if (picked == null) {
            pictures.add(ranking(
                    total,
                    List.copyOf(total.centsByResource().entrySet()),
                    null,
                    Map.Entry::getKey,
                    each -> each.getValue() / 100.0));
        } else {
            pictures.add(ranking(
                    total,
                    total.months(),
                    picked,
                    months.size() > 1 ? ScenarioMonth::name : ScenarioMonth::resourceId,
                    row -> row.change().value()));
        }
        if (picked == null && months.size() > 1) {
            pictures.add(changes(Grouping.MONTH, total, null));
        }
        double[] moved = total.months().stream()
                .mapToDouble(row -> row.change().value())
                .filter(change -> change != 0)
                .toArray();
        pictures.add(new Picture(
                "Distribution",
                () -> Histogram.of(
                        changeTitle(total) + " (" + Text.number(total.months().size() - moved.length) + " unchanged)",
                        "Resource-months",
                        moved,
                        0,
                        "Pays less",
                        Hue.BLUE,
                        "Pays more",
                        Hue.ORANGE)));
        return pictures;
    }

    private static <T> Picture ranking(
            ScenarioTotal total,
            List<T> rows,
            @Nullable T picked,
            Function<T, String> name,
            ToDoubleFunction<T> change) {
        return Picture.ranking(
                "Winners and losers",
                changeTitle(total),
                rows,
                picked,
                name,
                change,
                bars -> Grouping.moreAndLess(bars, change));
    }

    private Picture changes(Grouping grouping, ScenarioTotal total, @Nullable GroupTotal picked) {
        List<GroupTotal> rows = requireNonNull(groups.get(grouping)).stream()
                .filter(row -> row.total().name().equals(total.name()))
                .toList();
        return grouping.changes(
                grouping == Grouping.MONTH ? "Change in net charge, $" : changeTitle(total),
                rows,
                picked,
                GroupTotal::group,
                row -> row.total().change().value(),
                total.changesNothing()
                        ? noChange(total)
                        : "What some resources gain under " + total.name() + ", others lose.");
    }

    private ScenarioTotal named(String scenario) {
        return totals.stream()
                .filter(total -> total.name().equals(scenario))
                .findFirst()
                .orElseThrow();
    }

    OutcomeTable<?> by(Grouping grouping) {
        ResultTable.Builder<GroupTotal> columns = grouping.addColumn(
                        ResultTable.<GroupTotal>of(grouping.level().id()), GroupTotal::group)
                .scenario(row -> row.total().name())
                .exportOnlyIf(totals.size() == 2)
                .usd("charge_usd", "Charges ($)", row -> row.total().charge())
                .usd("payment_usd", "Payments ($)", row -> row.total().payment())
                .exportOnly()
                .usd(
                        "charge_change_usd",
                        "Change in charges ($)",
                        row -> row.total().chargeChange())
                .usd("change_usd", "Net change ($)", row -> row.total().change())
                .count("winners", "Winners", row -> row.total().winners())
                .count("losers", "Losers", row -> row.total().losers());
        OutcomeTable<GroupTotal> table = new OutcomeTable<>(
                        grouping.level(), requireNonNull(groups.get(grouping)), columns)
                .inWindow(changed(row -> row.total().name()))
                .about(row -> parts(row.total()))
                .explained(
                        row -> row.group().title() + ", " + row.total().name(),
                        row -> row.total().steps(baseline.name()))
                .pictured(row -> List.of(changes(grouping, named(row.total().name()), row)));
        ToDoubleFunction<GroupTotal> size = row -> row.total().change().abs().value();
        return grouping.offered(
                grouping == Grouping.MONTH ? table.openingAt(size) : table.largestFirst(size), GroupTotal::group);
    }

    OutcomeTable<ScenarioMonth> resources() {
        List<ScenarioMonth> rows = totals.stream()
                .flatMap(total -> total.months().stream())
                .sorted(comparing(ScenarioMonth::resourceId).thenComparing(ScenarioMonth::month))
                .toList();
        ResultTable.Builder<ScenarioMonth> columns = ResultTable.<ScenarioMonth>of("comparison")
                .resourceMonth(ScenarioMonth::resourceId, ScenarioMonth::month)
                .exportOnlyIf(months.size() == 1)
                .scenario(ScenarioMonth::scenario)
                .usd("charge_usd", "Charge ($)", ScenarioMonth::charge)
                .usd("payment_usd", "Payment ($)", ScenarioMonth::payment)
                .usd("change_usd", "Net change ($)", ScenarioMonth::change);
        return new OutcomeTable<>(RESOURCE, rows, columns)
                .inWindow(changed(ScenarioMonth::scenario))
                .about(row -> List.of(row.subject()))
                .largestFirst(row -> row.change().abs().value())
                .explained(
                        row -> row.resourceId() + ", " + Text.month(row.month()) + ", " + row.scenario(),
                        row -> row.steps(baseline.name()))
                .pictured(row -> changes(named(row.scenario()), row))
                .linked(row ->
                        List.of(SideBySide.link(row.resourceId(), row.month(), baseline.name(), row.scenario())));
    }

    OutcomeTable<?> pools() {
        List<ScenarioPool> pools = totals.stream()
                .flatMap(total -> total.pools().stream().map(pool -> new ScenarioPool(total.name(), pool)))
                .sorted(comparing(each -> each.pool().month()))
                .toList();
        Function<ScenarioPool, String> name =
                each -> each.scenario() + ", " + each.pool().product().id();
        return new OutcomeTable<>(
                        POOL,
                        pools,
                        SettleView.poolColumns(
                                ResultTable.<ScenarioPool>of("pools").scenario(ScenarioPool::scenario),
                                ScenarioPool::pool,
                                SettleView.PoolColumns.BRIEF))
                .explained(
                        each -> name.apply(each) + ", " + Text.month(each.pool().month()),
                        each -> PoolSteps.of(each.pool()))
                .pictured(picked -> List.of(Picture.ranking(
                        "Where the funds go",
                        "$",
                        pools.stream()
                                .filter(each ->
                                        each.pool().month().equals(picked.pool().month()))
                                .toList(),
                        picked,
                        name,
                        each -> each.pool().funds().value(),
                        bars -> bars.stacked(
                                        "Paid",
                                        Hue.BLUE,
                                        each -> each.pool().payments().value())
                                .stacked(
                                        "Unpaid",
                                        Hue.GREY,
                                        each -> Objects.requireNonNullElse(
                                                        each.pool().unpaid(), Money.ZERO)
                                                .value()))));
    }
}
