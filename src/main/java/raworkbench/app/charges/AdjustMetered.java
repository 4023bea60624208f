package raworkbench.app.charges;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static raworkbench.app.charges.SettleEnergy.DAY;
import static raworkbench.app.charges.SettleEnergy.INTERVAL;
import static raworkbench.app.charges.SettleEnergy.MONTH;
import static raworkbench.energy.EnergyRule.AFTER;
import static raworkbench.energy.EnergyRule.BEFORE;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Flow;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.energy.EnergyInterval;
import raworkbench.energy.IntervalCalendar;
import raworkbench.energy.meaf.Meaf;
import raworkbench.energy.meaf.MeteredInterval;
import raworkbench.energy.meaf.MeteredPeriod;
import raworkbench.input.own.EnergyTables;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code energy meaf}: the day-ahead metered energy adjustment factor, and what it does to bid cost recovery. */
public final class AdjustMetered extends Operation {
    private record PickerChoices(List<String> resources, List<YearMonth> months) {
        static PickerChoices in(StudyCache cache) {
            List<MeteredInterval> all = cache.study().records().of(EnergyTables.METERED);
            return cache.remember(PickerChoices.class, "", () -> {
                List<String> ids = all.stream()
                        .map(MeteredInterval::resourceId)
                        .distinct()
                        .sorted()
                        .toList();
                return new PickerChoices(
                        ids, IntervalCalendar.months(all.stream().map(MeteredInterval::start)));
            });
        }
    }

    public AdjustMetered() {
        super(Signature.of("energy meaf", "Meter factor", "The day-ahead metered energy adjustment factor.")
                .giving(INTERVAL, DAY, MONTH)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .picked(WindowHints.byMonth(AdjustMetered::months).byResource(AdjustMetered::resources)));
    }

    static List<String> resources(StudyCache cache) {
        return PickerChoices.in(cache).resources();
    }

    static List<YearMonth> months(StudyCache cache) {
        return PickerChoices.in(cache).months();
    }

    @Override
    public Outcome run(Request request) {
        Selection selection = request.selection();
        request.required(EnergyTables.METERED);
        selection.requireResourcesAmong(resources(request.cache()));
        selection.requireMonthsAmong(months(request.cache()), "metered interval");
        List<MeteredPeriod> listed = periods(request.study(), request.setting());
        return outcome(listed, selection, notices(request.study(), listed));
    }

    static List<MeteredPeriod> periods(Study study, Selection selection) {
        return MeteredPeriod.months(
                study.records().of(EnergyTables.METERED).stream()
                        .filter(each -> selection.has(each.resourceId()))
                        .toList(),
                selection::has,
                study.rulebook());
    }

    static List<Notice> notices(Study study, List<MeteredPeriod> months) {
        Map<String, List<EnergyInterval>> realTime =
                study.records().of(EnergyTables.INTERVALS).stream().collect(groupingBy(EnergyInterval::resourceId));
        return months.stream()
                .flatMap(month -> month.recoveryNotices(realTime.getOrDefault(month.resourceId(), List.of())).stream())
                .toList();
    }

    private Outcome outcome(List<MeteredPeriod> months, Selection selection, List<Notice> notices) {
        List<MeteredPeriod> picked = months.stream()
                .filter(month -> selection.has(month.resourceId()))
                .toList();
        List<MeteredPeriod> days = picked.stream().flatMap(MeteredPeriod::byDay).toList();
        Function<MeteredPeriod, String> id = MeteredPeriod::resourceId;
        List<Stat> stats = List.of(
                Stat.total("Shortfall without the factor", picked, id, MeteredPeriod::unadjustedShortfall),
                Stat.total(
                        "By the rule before October 2016",
                        picked,
                        id,
                        month -> month.under(BEFORE).shortfall()),
                Stat.total(
                        "By the rule from October 2016",
                        picked,
                        id,
                        month -> month.under(AFTER).shortfall()));
        OutcomeTable<MeteredPeriod> byMonth = totals(MONTH, months, MeteredPeriod::month)
                .linked(row -> List.of(new Link.ToLevel("Its intervals", this, INTERVAL, row.resourceId())));
        List<Meaf> factors = picked.stream().flatMap(MeteredPeriod::factors).toList();
        return new Outcome(
                stats, List.of(intervals(factors), totals(DAY, days, MeteredPeriod::firstDate), byMonth), notices);
    }

    private static OutcomeTable<Meaf> intervals(List<Meaf> factors) {
        ResultTable.Builder<Meaf> columns = ResultTable.<Meaf>of("meaf")
                .resource(row -> row.of().resourceId())
                .exportOnly()
                .text("interval_start", "Interval", row -> row.of().start())
                .decimal("meaf", "Factor", Meaf::factor)
                .text(
                        "step",
                        "Decided by",
                        row -> new Named(row.decidedBy().id(), row.decidedBy().title()))
                .text("rule", "Rule", row -> Text.id(row.rule()))
                .exportOnly()
                .decimal("meaf_before", "Before", row -> row.under(BEFORE).factor())
                .decimal("meaf_after", "After", row -> row.under(AFTER).factor())
                .usd(
                        "bid_cost_usd",
                        "Bid cost ($)",
                        row -> Money.of(row.adjusted().bidCost()))
                .usd(
                        "revenue_usd",
                        "Revenue ($)",
                        row -> Money.of(row.adjusted().revenue()))
                .exportOnly();
        return new OutcomeTable<>(INTERVAL, factors, columns)
                .about(row -> List.of(
                        SettleEnergy.ofInterval(row.of().resourceId(), row.of().start())))
                .whenEmpty("The picked resource has no intervals in this month.")
                .openingAt(row ->
                        Math.abs(row.under(AFTER).factor() - row.under(BEFORE).factor()))
                .explained(
                        row -> row.of().resourceId() + ", "
                                + Pacific.text(row.of().start()),
                        Meaf::steps)
                .pictured(row -> {
                    Picture after = new Picture("Its path from October 2016", () -> path(row.under(AFTER)));
                    Picture before = new Picture("Its path before", () -> path(row.under(BEFORE)));
                    return row.rule() == BEFORE ? List.of(before, after) : List.of(after, before);
                });
    }

    private static Flow path(Meaf meaf) {
        Stream<Flow.Stop> stops = meaf.tests().stream()
                .map(test -> new Flow.Stop(
                        (test.id().matches(".*\\d") ? test.title() + ". " : "") + test.question(),
                        meaf.path().contains(test) ? meaf.answer(test) : ""));
        return new Flow(stops.toList(), "a factor of " + Text.number(meaf.factor()));
    }

    private static OutcomeTable<MeteredPeriod> totals(
            DetailLevel level, List<MeteredPeriod> rows, Function<MeteredPeriod, @Nullable Object> date) {

        ResultTable.Builder<MeteredPeriod> columns = SettleEnergy.keyColumns(
                        "meaf", level, MeteredPeriod::resourceId, date)
                .usd("shortfall_usd", "Shortfall ($)", MeteredPeriod::shortfall)
                .usd("before_usd", "Before ($)", row -> row.under(BEFORE).shortfall())
                .usd("after_usd", "After ($)", row -> row.under(AFTER).shortfall())
                .usd("unadjusted_usd", "No factor ($)", MeteredPeriod::unadjustedShortfall);
        return new OutcomeTable<>(level, rows, columns)
                .about(row -> List.of(row.recovery().subject()))
                .openingAt(row -> row.unadjustedShortfall().value())
                .explained(
                        row -> row.resourceId() + ", " + date.apply(row),
                        row -> List.of(row.recovery().shortfallStep()))
                .drawn("The steps that decided", AdjustMetered::deciders);
    }

    private static Drawing deciders(MeteredPeriod period) {
        Map<Meaf.Test, Long> counts = period.factors().collect(groupingBy(Meaf::decidedBy, TreeMap::new, counting()));
        return Bars.ranking(
                        "Intervals",
                        List.copyOf(counts.entrySet()),
                        count -> count.getKey().title())
                .ofCounts()
                .stacked("Intervals", Hue.BLUE, Map.Entry::getValue);
    }
}
