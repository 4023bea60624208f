package raworkbench.app.charges;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Flow;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.energy.Meaf;
import raworkbench.energy.Metered;
import raworkbench.energy.Terms;
import raworkbench.input.own.EnergyTables;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code energy meaf}: the day-ahead metered energy adjustment factor, and what it does to bid cost recovery. */
public final class AdjustMetered extends Operation {

    private record Row(Metered of, Terms.Rule rule) {
        Meaf meaf() {
            return Meaf.of(of, rule);
        }

        Meaf before() {
            return Meaf.of(of, Terms.Rule.BEFORE);
        }

        Meaf after() {
            return Meaf.of(of, Terms.Rule.AFTER);
        }
    }

    /** What the window's pickers offer. */
    private record Offered(List<String> resources, List<YearMonth> months) {
        static Offered in(StudyCache cache) {
            List<Metered> all = cache.study().records().of(EnergyTables.METERED);
            return cache.remember(
                    Offered.class,
                    "",
                    () -> new Offered(
                            all.stream()
                                    .map(Metered::resourceId)
                                    .distinct()
                                    .sorted()
                                    .toList(),
                            Days.months(all.stream().map(Metered::start))));
        }
    }

    public AdjustMetered() {
        super(
                "energy meaf",
                "Meter factor",
                "The day-ahead metered energy adjustment factor.",
                "interval|day|month",
                Narrowing.RESOURCE,
                Narrowing.MONTH);
    }

    @Override
    public List<String> resources(StudyCache cache) {
        return Offered.in(cache).resources();
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return Offered.in(cache).months();
    }

    @Override
    public Outcome run(Request request) {
        request.required(EnergyTables.METERED);
        Selection selection = request.selection();
        selection.requireResourcesAmong(resources(request.cache()));
        selection.requireMonthsAmong(months(request.cache(), ""), "metered interval");
        List<MeteredDay> all = MeteredDay.of(
                request.cache(), request.inWindow() ? new Selection(Set.of(), selection.months()) : selection);
        List<MeteredDay> own =
                all.stream().filter(day -> selection.has(day.resourceId())).toList();
        List<List<MeteredDay>> months = Days.byMonth(all, MeteredDay::resourceId, MeteredDay::date);
        OutcomeTable<Row> intervals = new OutcomeTable<>(
                        "interval",
                        "Intervals",
                        own.stream()
                                .flatMap(day -> day.intervals().stream().map(each -> new Row(each, day.rule())))
                                .toList(),
                        ResultTable.<Row>of("meaf")
                                .text("resource_id", "Resource", row -> row.of().resourceId())
                                .text(
                                        "interval_start",
                                        "Interval",
                                        row -> row.of().start())
                                .decimal("meaf", "Factor", row -> row.meaf().factor())
                                .text(
                                        "step",
                                        "Decided by",
                                        row -> new Named(
                                                row.meaf().decidedBy().id(),
                                                row.meaf().decidedBy().title()))
                                .text("rule", "Rule", row -> Text.id(row.rule()))
                                .decimal(
                                        "meaf_before",
                                        "Before",
                                        row -> row.before().factor())
                                .decimal(
                                        "meaf_after",
                                        "After",
                                        row -> row.after().factor())
                                .usd(
                                        "bid_cost_usd",
                                        "Bid cost ($)",
                                        row -> Money.of(row.meaf().adjusted().bidCost()))
                                .usd(
                                        "revenue_usd",
                                        "Revenue ($)",
                                        row -> Money.of(row.meaf().adjusted().revenue())))
                .hiding("resource_id", "rule", "revenue_usd")
                .whenEmpty("The picked resource has no intervals in this month.")
                .openingAt(row -> Math.abs(row.after().factor() - row.before().factor()))
                .explained(
                        row -> row.of().resourceId() + ", "
                                + Pacific.text(row.of().start()),
                        row -> row.meaf().steps())
                .pictured(row -> {
                    List<Picture> both = List.of(
                            path("Its path from October 2016", row.after()), path("Its path before", row.before()));
                    return row.rule() == Terms.Rule.BEFORE ? List.of(both.get(1), both.get(0)) : both;
                });
        Function<List<MeteredDay>, String> name = days -> days.get(0).resourceId();
        List<List<MeteredDay>> picked =
                months.stream().filter(days -> selection.has(name.apply(days))).toList();
        return new Outcome(
                List.of(
                        Outcome.Stat.total(
                                "Shortfall without the factor", picked, name, days -> MeteredDay.shortfall(days, null)),
                        Outcome.Stat.total(
                                "Before October 2016",
                                picked,
                                name,
                                days -> MeteredDay.shortfall(days, Terms.Rule.BEFORE)),
                        Outcome.Stat.total(
                                "From October 2016",
                                picked,
                                name,
                                days -> MeteredDay.shortfall(days, Terms.Rule.AFTER))),
                List.of(
                        intervals,
                        totals(
                                "day",
                                "Days",
                                "trade_date",
                                own.stream().map(List::of).toList(),
                                MeteredDay::date),
                        totals("month", "Resources", "month", months, day -> YearMonth.from(day.date()))
                                .linked(days -> List.of(new Link.ToLevel(
                                        "Its intervals", "energy meaf", "interval", name.apply(days), Map.of())))),
                List.of());
    }

    private static Picture path(String title, Meaf meaf) {
        return new Picture(
                title,
                () -> new Flow(
                        meaf.tests().stream()
                                .map(test -> new Flow.Stop(
                                        (test.id().matches(".*\\d") ? test.title() + ". " : "") + test.question(),
                                        meaf.path().contains(test) ? meaf.answer(test) : ""))
                                .toList(),
                        "a factor of " + Text.number(meaf.factor())));
    }

    private static OutcomeTable<List<MeteredDay>> totals(
            String id, String title, String column, List<List<MeteredDay>> rows, Function<MeteredDay, Object> when) {
        return new OutcomeTable<>(
                        id,
                        title,
                        rows,
                        ResultTable.<List<MeteredDay>>of("meaf")
                                .text(
                                        "resource_id",
                                        "Resource",
                                        days -> days.get(0).resourceId())
                                .text(column, Text.capitalized(id), days -> when.apply(days.get(0)))
                                .usd(
                                        "shortfall_usd",
                                        "Shortfall ($)",
                                        days -> MeteredDay.shortfall(
                                                days, days.get(0).rule()))
                                .usd("before_usd", "Before ($)", days -> MeteredDay.shortfall(days, Terms.Rule.BEFORE))
                                .usd("after_usd", "After ($)", days -> MeteredDay.shortfall(days, Terms.Rule.AFTER))
                                .usd("unadjusted_usd", "No factor ($)", days -> MeteredDay.shortfall(days, null)))
                .hiding(id.equals("month") ? "month" : "resource_id")
                .openingAt(days -> MeteredDay.shortfall(days, null).value())
                .explained(
                        days -> days.get(0).resourceId() + ", " + when.apply(days.get(0)),
                        days -> List.of(MeteredDay.step(days)))
                .pictured(days -> List.of(new Picture("The steps that decided", () -> {
                    SortedMap<Meaf.Test, Long> counts = days.stream()
                            .flatMap(day -> day.intervals().stream()
                                    .map(each -> Meaf.of(each, day.rule()).decidedBy()))
                            .collect(groupingBy(test -> test, TreeMap::new, counting()));
                    return Bars.ranking(
                                    "Intervals",
                                    counts.keySet().stream()
                                            .map(Meaf.Test::title)
                                            .toList())
                            .ofCounts()
                            .stacked(
                                    "Intervals",
                                    Hue.BLUE,
                                    counts.values().stream()
                                            .mapToDouble(Long::doubleValue)
                                            .toArray());
                })));
    }
}
