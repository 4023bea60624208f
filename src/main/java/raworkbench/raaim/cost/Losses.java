package raworkbench.raaim.cost;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.Collections;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Hour;
import raworkbench.raaim.MonthLine;

/** One product's lost MW in a month, gathered hour by hour under the outage or the kind of shortfall that caused them. */
final class Losses {
    /**
     * An outage, or a run of days with one kind of shortfall.
     *
     * @param outage the row of the outage that lost the most, or null for a run of days
     */
    record Loss(Cost.Origin kind, @Nullable Outage outage, List<LostDay> days) {}

    /** A report gives one outage as many rows, which share its name. */
    private record OutageRows(Map<Outage, Double> lostMw, SortedMap<LocalDate, LostDay> days) {}

    private final Assessment month;
    private final MonthLine charged;
    private final List<DayLine> lines;
    private final Map<String, OutageRows> byOutage = new LinkedHashMap<>();
    private final Map<Cost.Origin, Map<LocalDate, LostDay>> byKind = new EnumMap<>(Cost.Origin.class);

    private Losses(Assessment month, Product product) {
        this.month = month;
        charged = month.line(product).orElseThrow();
        lines = month.dayLines(product);
    }

    static List<Loss> of(Assessment month, Product product) {
        Losses losses = new Losses(month, product);
        for (DayLine line : losses.lines) {
            if (line.choice().used().available() < line.choice().used().obligation()) {
                month.day(line.date()).hours(product).slots().forEach(slot -> losses.addHour(line, slot));
            }
        }
        return Stream.concat(losses.outages(), losses.byKind.keySet().stream().flatMap(losses::runs))
                .toList();
    }

    private void addHour(DayLine line, int slot) {
        DayHours day = month.day(line.date());
        Market market = line.choice().market();
        MarketDay hours = requireNonNull(day.input().in(market));
        Shortfall shortfall = Shortfall.of(
                day, market, hours, slot, line.product(), month.input().range());
        long beyondNotOffered = Math.min(shortfall.beyondRange(), shortfall.notOffered());
        add(Cost.Origin.NOT_OFFERED, lost(line, slot, (double) shortfall.notOffered(), beyondNotOffered));
        add(
                Cost.Origin.SELF_SCHEDULED,
                lost(line, slot, (double) shortfall.selfScheduled(), shortfall.beyondRange() - beyondNotOffered));
        if (shortfall.outage() > 0) {
            HourOutages out = HourOutages.of(
                    day.input(), market, hours, slot, month.input().pmax(), charged.exempts());
            add(Cost.Origin.OUTAGE, lost(line, slot, shortfall.outage() * out.unrecordedShare(), 0));
            for (HourOutages.Curtailment each : out.recorded()) {
                add(each.outage(), lost(line, slot, shortfall.outage() * out.shareOf(each), 0));
            }
        }
    }

    private LostDay lost(DayLine line, int slot, double mw, long beyondRange) {
        DayHours day = month.day(line.date());
        int hours = day.hours(line.product()).count();
        double mwh = mw / Mw.ONE;
        Hour hour = day.hour(line.choice().market(), slot).orElseThrow();
        MonthLine period = charged.on(line.date());
        double dollars = mwh == 0
                ? 0
                : day.tier(line.product())
                        .map(tier -> tier.dollarsIn(line.date(), slot, hour) * mw / hour.shortfall(line.product()))
                        .orElseGet(() -> period.exactCharge()
                                * mwh
                                / hours
                                * line.weightingFactor()
                                / (period.owed() - period.met()));
        return new LostDay(line, HourSet.of(slot), hours, mwh, Mw.value(beyondRange), dollars);
    }

    private void add(Cost.Origin kind, LostDay hour) {
        if (hour.mwh() > 0) {
            byKind.computeIfAbsent(kind, unused -> new HashMap<>()).merge(hour.date(), hour, LostDay::plus);
        }
    }

    private void add(Outage outage, LostDay hour) {
        OutageRows rows = byOutage.computeIfAbsent(
                outage.name(), unused -> new OutageRows(new LinkedHashMap<>(), new TreeMap<>()));
        rows.lostMw().merge(outage, hour.mwh(), Double::sum);
        rows.days().merge(hour.date(), hour, LostDay::plus);
    }

    private Stream<Loss> outages() {
        return byOutage.values().stream()
                .map(rows -> new Loss(
                        Cost.Origin.OUTAGE,
                        Collections.max(rows.lostMw().entrySet(), Map.Entry.comparingByValue())
                                .getKey(),
                        List.copyOf(rows.days().values())));
    }

    /** A day on which the product has no obligation, such as a weekend, does not end a run. */
    private Stream<Loss> runs(Cost.Origin kind) {
        Map<LocalDate, LostDay> lost = requireNonNull(byKind.get(kind));
        return Groups.runsWhere(lines.stream().map(DayLine::date).toList(), lost::containsKey)
                .map(run -> new Loss(kind, null, run.stream().map(lost::get).toList()));
    }
}
