package raworkbench.raaim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import raworkbench.core.BadInputException;
import raworkbench.core.HourSet;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.GridEvent;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.TierHours;
import raworkbench.core.rules.TierKeys;
import raworkbench.core.rules.TierPrice;

/** One tier in one month, at one node: its hours, and what it charges in each. No tier is CAISO's rule. */
public final class Tier {
    private final TierKeys keys;
    private final MonthRules values;
    private final double buffer;
    private final boolean exempts;
    private final boolean followsTightHours;
    private final Optional<Double> stopLoss;
    private final int hoursInMonth;
    private final List<HourSet> hours = new ArrayList<>();
    private final List<double[]> prices = new ArrayList<>();

    /** An hour that is in a higher tier is that tier's alone. */
    private Tier(TierKeys keys, MonthRules values, String node, List<Tier> higher) {
        this.keys = keys;
        this.values = values;
        buffer = values.get(keys.buffer()) / 100;
        exempts = values.get(keys.exempt());
        TierHours rule = values.get(keys.hours());
        followsTightHours = rule == TierHours.Named.TIGHT;
        TierPrice price = values.get(keys.price());
        for (TradingDay day : TradingDay.in(values.month())) {
            IntToDoubleFunction lmp = slot -> values.data().prices().get().meanOfHour(node, day.startOf(slot));
            HourSet own = higher.stream()
                    .map(tier -> tier.hours(day.date()))
                    .reduce(hoursOn(day, rule, lmp), HourSet::without);
            double[] inHour = new double[day.hours()];
            own.slots().forEach(slot -> inHour[slot] = price.at(() -> lmp.applyAsDouble(slot)));
            hours.add(own);
            prices.add(inHour);
        }
        stopLoss = values.get(keys.stopLoss());
        hoursInMonth = hours.stream().mapToInt(HourSet::count).sum();
    }

    /** Those that the rules have, the lowest first. Throws {@link BadInputException} if the data that one names is not loaded. */
    static List<Tier> in(MonthRules values, String node) {
        List<Tier> tiers = new ArrayList<>();
        for (int at = RuleKeys.TIERS.size() - 1; at >= 0; at--) {
            if (RuleKeys.TIERS.get(at).isOnIn(values)) {
                tiers.add(0, new Tier(RuleKeys.TIERS.get(at), values, node, tiers));
            }
        }
        return List.copyOf(tiers);
    }

    /** Whether any tier differs from node to node. */
    static boolean followLmp(MonthRules values) {
        return RuleKeys.TIERS.stream()
                .anyMatch(keys -> keys.isOnIn(values)
                        && (values.get(keys.hours()) instanceof TierHours.LmpAbove
                                || values.get(keys.price()).timesLmp()));
    }

    private HourSet hoursOn(TradingDay day, TierHours rule, IntToDoubleFunction lmp) {
        if (rule instanceof TierHours.Daily daily) {
            return daily.window().on(day);
        }
        if (rule instanceof TierHours.LmpAbove above) {
            return day.allHours()
                    .slots()
                    .filter(slot -> lmp.applyAsDouble(slot) > above.price())
                    .mapToObj(HourSet::of)
                    .reduce(HourSet.NONE, HourSet::with);
        }
        if (rule == TierHours.Named.TIGHT) {
            return values.tightMonth(product().title()).on(day.date());
        }
        List<GridEvent> events = values.data().events().get();
        if (events.isEmpty()) {
            throw BadInputException.missingTable(
                    "events", product().title() + " is assessed during events, but there is no events table.");
        }
        return events.stream()
                .filter(event ->
                        event.start().isBefore(day.end()) && event.end().isAfter(day.start()))
                .map(event -> event.on(day))
                .reduce(HourSet.NONE, HourSet::with);
    }

    public Product product() {
        return keys.product();
    }

    public TierKeys keys() {
        return keys;
    }

    public HourSet hours(LocalDate date) {
        return hours.get(date.getDayOfMonth() - 1);
    }

    public int hoursInMonth() {
        return hoursInMonth;
    }

    /** In $/MWh. */
    public double price(LocalDate date, int slot) {
        return prices.get(date.getDayOfMonth() - 1)[slot];
    }

    /** The share of an hour's obligation that may be short for nothing. */
    public double buffer() {
        return buffer;
    }

    /** Whether exempt outages relieve it. */
    public boolean exempts() {
        return exempts;
    }

    /** In $/kW of the line's obligation. */
    public Optional<Double> stopLoss() {
        return stopLoss;
    }

    /** The generic MW that are shown, in millionths. Flexible MW do not reduce them. */
    public long obligation(MarketDay day, int slot) {
        return Math.max(0, day.get(Quantity.GENERIC, slot) - (exempts ? day.get(Quantity.GENERIC_EXEMPT, slot) : 0));
    }

    /** The MW of an hour that are charged. */
    public double shortMw(Hour hour) {
        return Math.max(0, Mw.value(hour.obligation(product())) * (1 - buffer) - Mw.value(hour.available(product())));
    }

    /** Gaps in the tight hours that it follows. */
    public List<Notice> notices() {
        return followsTightHours ? values.tightMonth(product().title()).notices() : List.of();
    }
}
