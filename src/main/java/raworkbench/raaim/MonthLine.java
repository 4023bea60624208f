package raworkbench.raaim;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.DoubleUnaryOperator;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/**
 * One product's month, from availability to dollars. Tariff 40.9.6.
 *
 * @param owed the month's obligation in {@code unit}, of which {@code met} was available
 * @param cpmMw the part of {@code obligationMw} that is CPM capacity, by its own price
 * @param periods none if the month is charged as a whole, as the tariff has it
 * @param tier null unless the product is a tier
 */
public record MonthLine(
        Product product,
        double owed,
        double met,
        Unit unit,
        double obligationMw,
        SortedMap<Double, Double> cpmMw,
        RaaimRules rules,
        List<Period> periods,
        @Nullable TierSums tier) {
    /** A week or a day that is charged by itself. Its dates are its first and last with an obligation. */
    public record Period(LocalDate first, LocalDate last, MonthLine line) {
        public String name() {
            return first.equals(last) ? Text.shortDay(first) : first.getDayOfMonth() + " to " + Text.dayAndMonth(last);
        }
    }

    /** What a tier's hours add up to. The dollars are not rounded, and are before any stop-loss. */
    public record TierSums(Tier of, double shortMwh, double dollars) {}

    public MonthLine(
            Product product,
            double owed,
            double met,
            Unit unit,
            double obligationMw,
            SortedMap<Double, Double> cpmMw,
            RaaimRules rules) {
        this(product, owed, met, unit, obligationMw, cpmMw, rules, List.of(), null);
    }

    /** A tier's line. Its MW are means over all the month's hours of that tier. */
    public static MonthLine ofTier(List<TierDay> days, RaaimRules rules) {
        Tier tier = days.get(0).tier();
        Performance sums = Performance.NONE;
        double shortMwh = 0;
        double dollars = 0;
        for (TierDay day : days) {
            sums = sums.plus(day.sums());
            shortMwh += day.shortMwh();
            dollars += day.dollars();
        }
        return new MonthLine(
                tier.product(),
                Mw.value(sums.obligation()),
                Mw.value(sums.available()),
                Unit.MWH,
                Mw.value(sums.obligation()) / tier.hoursInMonth(),
                new TreeMap<>(),
                rules,
                List.of(),
                new TierSums(tier, shortMwh, dollars));
    }

    /** The same month, charged and paid period by period. */
    public MonthLine inPeriods(List<Period> parts) {
        return new MonthLine(product, owed, met, unit, obligationMw, cpmMw, rules, parts, null);
    }

    private double overPeriods(ToDoubleFunction<MonthLine> figure) {
        return periods.stream().map(Period::line).mapToDouble(figure).sum();
    }

    /** The most that a tier charges in the month, in dollars. It is empty for a line without one. */
    public Optional<Double> stopLoss() {
        return tier == null ? Optional.empty() : tier.of().stopLoss().map(price -> dollars(obligationMw, price));
    }

    /** A tier comes last, since its availability is held against no threshold. */
    public static final Comparator<MonthLine> LEAST_AVAILABLE_FIRST = Comparator.comparing(
                    (MonthLine line) -> line.product().isTier())
            .thenComparingDouble(MonthLine::availability);

    /** Smaller gaps to a threshold are floating-point noise: exactly 94.5 % is inside the dead band. */
    private static final double NOISE = 1e-13;

    /** Builds a line from the days, with each one's share of CPM capacity. */
    public static MonthLine of(
            Product product,
            double owed,
            double met,
            Unit unit,
            double obligationMw,
            List<DayHours> month,
            List<DayLine> days,
            ToDoubleFunction<DayLine> dayMw,
            RaaimRules rules) {
        SortedMap<Double, Double> cpmMw = new TreeMap<>();
        for (DayLine day : days) {
            for (ResourceDay.Cpm cpm : CpmShares.of(
                    month.get(day.date().getDayOfMonth() - month.get(0).date().getDayOfMonth()), product)) {
                cpmMw.merge(cpm.price(), dayMw.applyAsDouble(day) * cpm.mw() / cpm.ofShown(), Double::sum);
            }
        }
        return new MonthLine(product, owed, met, unit, obligationMw, cpmMw, rules);
    }

    /** The line with other figures, and the same share of CPM capacity. */
    public MonthLine supposing(double otherOwed, double otherMet, double otherMw) {
        SortedMap<Double, Double> scaled = new TreeMap<>(cpmMw);
        scaled.replaceAll((price, mw) -> mw * otherMw / obligationMw);
        return new MonthLine(product, otherOwed, otherMet, unit, otherMw, scaled, rules);
    }

    public double availability() {
        return met / owed;
    }

    public double shortfallMw() {
        if (tier != null) {
            return tier.shortMwh() / tier.of().hoursInMonth();
        }
        return periods.isEmpty()
                ? obligationMw * excess(rules.lower(), availability())
                : overPeriods(MonthLine::shortfallMw);
    }

    public double eligibleMw() {
        if (tier != null) {
            return 0;
        }
        return periods.isEmpty()
                ? obligationMw * excess(availability(), rules.upper())
                : overPeriods(MonthLine::eligibleMw);
    }

    /** The same, but below zero under the payment threshold. */
    public double signedEligibleMw() {
        return obligationMw * (availability() - rules.upper());
    }

    /** The RAAIM price, raised for the CPM share wherever its own price is higher. Tariff 40.9.6.1(a)(2). */
    public double price() {
        return priceAt(rules.price(product));
    }

    /** What {@link #price} would be at another RAAIM price. */
    public double priceAt(double base) {
        double price = base;
        for (Map.Entry<Double, Double> cpm : cpmMw.entrySet()) {
            price += Math.max(0, cpm.getKey() - base) * cpm.getValue() / obligationMw;
        }
        return price;
    }

    public Money charge() {
        return Money.of(exactCharge());
    }

    /** In dollars, not rounded. */
    public double exactCharge() {
        return exactChargeAt(rules.price(product));
    }

    /** The same at another RAAIM price. */
    public double exactChargeAt(double base) {
        if (tier != null) {
            return Math.min(tier.dollars(), stopLoss().orElse(Double.MAX_VALUE));
        }
        return periods.isEmpty() ? flatChargeAt(priceAt(base)) : overPeriods(period -> period.exactChargeAt(base));
    }

    /** The same at one price for all its MW, CPM capacity too. */
    public double flatChargeAt(double price) {
        return dollars(shortfallMw(), price);
    }

    /** The same if the dead band gave no relief, so that it is below zero above the charge threshold. It is not for a tier. */
    public double signedCharge() {
        return periods.isEmpty()
                ? dollars(obligationMw * (rules.lower() - availability()), price())
                : overPeriods(MonthLine::signedCharge);
    }

    /** The same for someone who rounds the availability, and the monthly MW and the shortfall, on the way. */
    public double roundedCharge(DoubleUnaryOperator share, DoubleUnaryOperator mw) {
        return dollars(
                mw.applyAsDouble(mw.applyAsDouble(obligationMw)
                        * Math.max(0, rules.lower() - share.applyAsDouble(availability()))),
                price());
    }

    /** The eligible MW of someone who rounds likewise. */
    public double roundedEligibleMw(DoubleUnaryOperator share, DoubleUnaryOperator mw) {
        return mw.applyAsDouble(
                mw.applyAsDouble(obligationMw) * Math.max(0, share.applyAsDouble(availability()) - rules.upper()));
    }

    /** Such as "93.5 % of 100 MW". */
    public String standing() {
        return Text.percent(availability(), 2) + " of " + Text.number(obligationMw, 2) + " MW";
    }

    /** What no charge on so many monthly MW can pass, at a price. */
    public static double mostCharged(double obligationMw, double price) {
        return dollars(obligationMw, price);
    }

    /** The one place where a shortfall is priced. */
    private static double dollars(double shortfallMw, double price) {
        return shortfallMw * price * Mw.KW_PER_MW;
    }

    /** How much more, in {@code unit}, can be lost before a charge starts. Below zero, how much too much was. */
    public double headroom() {
        if (tier != null) {
            return 0 - tier.shortMwh();
        }
        if (!periods.isEmpty()) {
            // One period's room does not make up for another's loss.
            double lost = overPeriods(period -> Math.min(0, period.headroom()));
            return lost < 0
                    ? lost
                    : periods.stream()
                            .mapToDouble(period -> period.line().headroom())
                            .min()
                            .orElseThrow();
        }
        return owed * (excess(availability(), rules.lower()) - excess(rules.lower(), availability()));
    }

    private static double excess(double value, double over) {
        return value - over > NOISE ? value - over : 0;
    }

    /** The line that prices a day: its period's, or else this one. */
    public MonthLine on(LocalDate date) {
        return periodOn(date).map(Period::line).orElse(this);
    }

    public Optional<Period> periodOn(LocalDate date) {
        return periods.stream()
                .filter(period -> !date.isBefore(period.first()) && !date.isAfter(period.last()))
                .findFirst();
    }

    /** Whether exempt outages relieve it, as they do all but some tiers. */
    public boolean exempts() {
        return tier == null || tier.of().exempts();
    }

    public boolean isAtStopLoss() {
        return stopLoss().filter(most -> most <= exactCharge()).isPresent();
    }
}
