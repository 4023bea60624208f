package raworkbench.app.policy;

import static java.util.Comparator.comparing;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;
import raworkbench.app.market.SettleView;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.raaim.policy.ScenarioMonth;
import raworkbench.raaim.policy.ScenarioTotal;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.table.out.ResultTable;

/** The tables and charts of {@link Compare}. The first total is the baseline. */
final class CompareView {

    static final DetailLevel RESOURCE = new DetailLevel("resource", "Each month");
    static final DetailLevel SPAN = new DetailLevel("span", "Resources");
    static final DetailLevel TOTAL = new DetailLevel("total", "Totals");
    static final DetailLevel POOL = new DetailLevel("pool", "Pools");

    private record ScenarioPool(String scenario, Pool pool) {}

    /** A scenario's total over one month or one resource. */
    private record Part<K>(K key, ScenarioTotal total) {
        double change() {
            return total.change().value();
        }
    }

    private final List<ScenarioTotal> totals;
    private final ScenarioTotal baseline;

    private final List<YearMonth> months;
    private final List<Part<YearMonth>> byMonth;
    private final List<Part<String>> byResource;

    CompareView(List<ScenarioTotal> totals) {
        this.totals = totals;
        baseline = totals.get(0);
        months = baseline.months().stream().map(ScenarioMonth::month).distinct().toList();
        byMonth = split(totals, ScenarioMonth::month);
        byResource = split(totals, ScenarioMonth::resourceId);
    }

    /** The window's rows are the changes, so it leaves out the baseline's own. */
    private <T> UnaryOperator<List<T>> changed(Function<T, String> scenario) {
        return rows -> rows.stream()
                .filter(row -> !scenario.apply(row).equals(baseline.name()))
                .toList();
    }

    private static <K extends Comparable<K>> List<Part<K>> split(
            List<ScenarioTotal> totals, Function<ScenarioMonth, K> key) {
        return totals.stream()
                .flatMap(total -> Groups.by(total.months(), key).entrySet().stream()
                        .map(part -> new Part<>(part.getKey(), total.of(part.getValue()))))
                .sorted(comparing(Part::key))
                .toList();
    }

    private static <K> List<Part<K>> under(ScenarioTotal total, List<Part<K>> parts) {
        return parts.stream()
                .filter(part -> part.total().name().equals(total.name()))
                .toList();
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
            pictures.add(ranking(total, under(total, byResource), null, Part::key, Part::change));
        } else {
            pictures.add(ranking(
                    total,
                    total.months(),
                    picked,
                    months.size() > 1 ? ScenarioMonth::name : ScenarioMonth::resourceId,
                    row -> row.change().value()));
        }
        if (picked == null && months.size() > 1) {
            pictures.add(monthly(total, under(total, byMonth), null));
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
        return Picture.changes("Winners and losers", changeTitle(total), rows, picked, name, change);
    }

    private static Picture monthly(ScenarioTotal total, List<Part<YearMonth>> rows, @Nullable Part<YearMonth> picked) {
        return Picture.monthlyChanges(changeTitle(total), rows, picked, Part::key, Part::change);
    }

    private ScenarioTotal named(String scenario) {
        return totals.stream()
                .filter(total -> total.name().equals(scenario))
                .findFirst()
                .orElseThrow();
    }

    OutcomeTable<?> months() {
        ResultTable.Builder<Part<YearMonth>> columns = amounts(
                        ResultTable.<Part<YearMonth>>of("month").month(Part::key), true)
                .count("winners", "Winners", row -> row.total().winners())
                .count("losers", "Losers", row -> row.total().losers());
        OutcomeTable<?> table = table(FleetLevels.MONTH, byMonth, columns, Text::shortMonth)
                .openingAt(row -> Math.abs(row.change()))
                .pictured(row -> List.of(monthly(row.total(), under(row.total(), byMonth), row)));
        return months.size() > 1 ? table : table.onlyForCommands();
    }

    /** A row for each resource and scenario, over all the months. */
    OutcomeTable<?> spans(DetailLevel level) {
        return table(
                        level,
                        byResource,
                        amounts(ResultTable.<Part<String>>of(level.id()).resource(Part::key), !level.equals(SPAN)),
                        id -> id)
                .largestFirst(row -> Math.abs(row.change()))
                .pictured(row -> {
                    Picture ranking = named(row.total().name()).changesNothing()
                            ? Picture.saying("Winners and losers", noChange(row.total()))
                            : ranking(row.total(), under(row.total(), byResource), row, Part::key, Part::change);
                    return months.size() == 1
                            ? List.of(ranking)
                            : List.of(
                                    ranking,
                                    Picture.monthlyChanges(
                                            row.key() + ", change in net charge, $",
                                            row.total().months(),
                                            null,
                                            ScenarioMonth::month,
                                            month -> month.change().value()));
                })
                .linked(row -> List.of(SideBySide.link(
                        row.key(),
                        Collections.max(
                                        row.total().months(),
                                        comparing(month -> month.change().abs()))
                                .month(),
                        baseline.name(),
                        row.total().name())));
    }

    private <K> ResultTable.Builder<Part<K>> amounts(ResultTable.Builder<Part<K>> columns, boolean withChargeChange) {
        columns.scenario(row -> row.total().name())
                .exportOnlyIf(totals.size() == 2)
                .usd("charge_usd", "Charges ($)", row -> row.total().charge())
                .usd("payment_usd", "Payments ($)", row -> row.total().payment())
                .exportOnlyIf(withChargeChange);
        if (withChargeChange) {
            columns.usd(
                    "charge_change_usd",
                    "Change in charges ($)",
                    row -> row.total().chargeChange());
        }
        return columns.usd("change_usd", "Net change ($)", row -> row.total().change());
    }

    private <K> OutcomeTable<Part<K>> table(
            DetailLevel level, List<Part<K>> rows, ResultTable.Builder<Part<K>> columns, Function<K, String> name) {
        return new OutcomeTable<>(level, rows, columns)
                .inWindow(changed(row -> row.total().name()))
                .about(row -> parts(row.total()))
                .explained(
                        row -> name.apply(row.key()) + ", " + row.total().name(),
                        row -> row.total().steps(baseline.name()));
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
        OutcomeTable<ScenarioMonth> table = new OutcomeTable<>(RESOURCE, rows, columns)
                .inWindow(changed(ScenarioMonth::scenario))
                .about(row -> List.of(row.subject()))
                .largestFirst(row -> row.change().abs().value())
                .explained(
                        row -> row.resourceId() + ", " + Text.month(row.month()) + ", " + row.scenario(),
                        row -> row.steps(baseline.name()))
                .pictured(row -> changes(named(row.scenario()), row))
                .linked(row ->
                        List.of(SideBySide.link(row.resourceId(), row.month(), baseline.name(), row.scenario())));
        return months.size() > 1 ? table : table.onlyForCommands();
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
                                months.size() > 1 ? SettleView.PoolColumns.BRIEF : SettleView.PoolColumns.ONE_MONTH))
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
