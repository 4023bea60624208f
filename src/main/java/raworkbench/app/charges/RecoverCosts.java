package raworkbench.app.charges;

import static java.util.Comparator.comparing;
import static raworkbench.app.charges.SettleEnergy.DAY;
import static raworkbench.app.charges.SettleEnergy.MONTH;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.Hue;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.energy.BidCosts;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.RealTimeEnergy;
import raworkbench.energy.Recovery;
import raworkbench.energy.meaf.MeteredPeriod;
import raworkbench.input.own.EnergyTables;
import raworkbench.table.out.ResultTable;

/** {@code energy bcr}: bid cost recovery in both markets, with start-up and minimum-load costs. */
public final class RecoverCosts extends Operation {

    public RecoverCosts() {
        super(Signature.of(
                        "energy bcr",
                        "Cost recovery",
                        "Start-up, minimum-load and bid costs that a day's revenue does not cover. A payment is negative.")
                .giving(MONTH, DAY)
                .with(SharedOption.RESOURCE, SharedOption.MONTH)
                .picked(WindowHints.byMonth(RecoverCosts::months).byResource(RecoverCosts::resources)));
    }

    private static List<String> resources(StudyCache cache) {
        return both(AdjustMetered.resources(cache), SettleEnergy.load(cache).resources());
    }

    private static List<YearMonth> months(StudyCache cache) {
        return both(AdjustMetered.months(cache), SettleEnergy.load(cache).months());
    }

    private static <T extends Comparable<T>> List<T> both(List<T> dayAhead, List<T> realTime) {
        return Stream.concat(dayAhead.stream(), realTime.stream())
                .distinct()
                .sorted()
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        if (request.records(EnergyTables.METERED).isEmpty()) {
            request.required(EnergyTables.INTERVALS);
        }
        Selection selection = request.selection();
        selection.requireResourcesAmong(resources(request.cache()));
        selection.requireMonthsAmong(months(request.cache()), "interval");
        Selection listed = request.setting();
        RealTimeEnergy energy = SettleEnergy.load(request.cache());
        List<EnergyPeriod> realTime = SettleEnergy.settle(energy, listed, request.progress());
        List<MeteredPeriod> dayAhead = AdjustMetered.periods(request.study(), listed);
        List<Notice> notices = new ArrayList<>(AdjustMetered.notices(request.study(), dayAhead));
        realTime.forEach(month -> notices.addAll(month.recoveryNotices()));
        notices.addAll(energy.notices(realTime));
        List<Recovery> months = Stream.concat(
                        dayAhead.stream().map(MeteredPeriod::recovery),
                        realTime.stream().map(EnergyPeriod::recovery))
                .sorted(comparing(Recovery::resourceId).thenComparing(Recovery::month))
                .toList();
        return outcome(months, selection, notices);
    }

    private Outcome outcome(List<Recovery> months, Selection selection, List<Notice> notices) {
        List<Recovery> picked = months.stream()
                .filter(month -> selection.has(month.resourceId()))
                .toList();
        List<Recovery> days = picked.stream()
                .flatMap(month -> month.byDay().stream())
                .sorted(comparing(Recovery::resourceId).thenComparing(Recovery::firstDate))
                .toList();

        List<Recovery> dayAhead = picked.stream().filter(Recovery::isDayAhead).toList();
        List<Recovery> realTime =
                picked.stream().filter(month -> !month.isDayAhead()).toList();
        List<Stat> stats = List.of(
                total("Day-ahead (" + ChargeCode.DAY_AHEAD_RECOVERY + ")", dayAhead, Recovery::amount),
                total("Real-time (" + ChargeCode.REAL_TIME_RECOVERY + ")", realTime, Recovery::amount),
                total(
                        "Taken by the performance metric",
                        picked,
                        month -> month.amount().minus(month.withoutMetric().amount())));
        OutcomeTable<Recovery> byMonth = table(MONTH, months, Recovery::month, months)
                .openingAt(
                        row -> selection.has(row.resourceId()) ? row.shortfall().value() : -1)
                .linked(row -> List.of(new Link.ToLevel("Its days", this, DAY, row.resourceId())));
        OutcomeTable<Recovery> byDay = table(DAY, days, Recovery::firstDate, months)
                .openingAt(row -> row.shortfall().value());
        return new Outcome(stats, List.of(byMonth, byDay), notices);
    }

    private static Stat total(String label, List<Recovery> months, Function<Recovery, Money> amount) {
        return months.isEmpty()
                ? new Stat(label, "Not loaded")
                        .noting("no intervals of this market")
                        .resting(RestsOn.RECORDS)
                : Stat.total(label, months, month -> month.subject().words(), amount)
                        .noting("each day is netted by itself");
    }

    private static OutcomeTable<Recovery> table(
            DetailLevel level, List<Recovery> rows, Function<Recovery, @Nullable Object> date, List<Recovery> months) {

        ResultTable.Builder<Recovery> columns = SettleEnergy.keyColumns(
                        "bid cost recovery", level, Recovery::resourceId, date)
                .text("market", "Market", Recovery::market)
                .text("charge_code", "Code", Recovery::code)
                .exportOnly()
                .usd("start_up_usd", "Start-up ($)", row -> row.total(BidCosts::startUp))
                .exportOnly()
                .usd("min_load_usd", "Minimum load ($)", row -> row.total(BidCosts::minLoad))
                .exportOnly()
                .usd("energy_cost_usd", "Energy bid ($)", row -> row.total(BidCosts::energy))
                .exportOnly()
                .usd("cost_usd", "Costs ($)", row -> row.total(BidCosts::cost))
                .usd("revenue_usd", "Revenue ($)", row -> row.total(BidCosts::revenue))
                .usd("amount_usd", "Amount ($)", Recovery::amount);
        return new OutcomeTable<>(level, rows, columns)
                .about(row -> List.of(row.subject()))
                .whenEmpty("The picked resource has no intervals in this month.")
                .explained(
                        row -> level.equals(MONTH)
                                ? row.subject().words()
                                : row.resourceId() + ", " + Text.day(row.firstDate()) + ", " + row.market(),
                        Recovery::steps)
                .drawn("Costs against revenue", row -> bars(row, months));
    }

    /** The days of the row's month. */
    private static Drawing bars(Recovery row, List<Recovery> months) {
        List<Recovery> days = months.stream()
                .filter(month -> month.subject().overlaps(row.subject()))
                .flatMap(month -> month.byDay().stream())
                .toList();
        return Bars.ofDays(row.month(), "$, " + row.market(), days, Recovery::firstDate)
                .stacked(
                        "Start-up",
                        Hue.ORANGE,
                        day -> day.total(BidCosts::startUp).value())
                .stacked(
                        "Minimum load",
                        Hue.GOLD,
                        day -> day.total(BidCosts::minLoad).value())
                .stacked(
                        "Energy bid",
                        Hue.BLUE,
                        day -> day.total(BidCosts::energy).value())
                .marked("Revenue", Hue.INK, day -> day.total(BidCosts::revenue).value());
    }
}
