package raworkbench.raaim.cost;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Identified;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.MonthLine;

/**
 * One thing that a product's monthly charge was spent on.
 *
 * @param line the product's month, whose charge is shared out
 * @param outage a row of the outage, or null for a run of days. An hourly table's outages are runs, having no record
 * @param days the days on which it lost MW, in order
 * @param findChargeWithout assesses the month again without it, the first time that it is asked
 */
public record Cost(
        String resourceId,
        MonthLine line,
        Origin kind,
        @Nullable Outage outage,
        List<LostDay> days,
        Money share,
        Supplier<Money> findChargeWithout) {
    /** The largest share comes first. Where there is no charge, the most MW-days do. */
    public static final Comparator<Cost> LARGEST_FIRST = Comparator.comparing(Cost::share)
            .thenComparingDouble(Cost::lostMwDays)
            .reversed();

    /** Why MW were short. */
    public enum Origin implements Identified {
        OUTAGE("Outage"),
        SELF_SCHEDULED("Self-scheduled"),
        NOT_OFFERED("Not offered");

        private final String title;

        Origin(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public YearMonth month() {
        return line.rules().month();
    }

    public Product product() {
        return line.product();
    }

    /** Gives an outage's ID or start, or else the first and last day of the run. */
    public String reference() {
        if (outage == null) {
            return span(LocalDate::toString);
        }
        return outage.outageId().isEmpty() ? Pacific.text(outage.start()) : outage.outageId();
    }

    /** Is empty unless it is an outage that gives one. */
    public String natureOfWork() {
        return outage == null ? "" : outage.natureOfWork();
    }

    /** Names what it is totalled under: its nature of work, or failing that its kind. */
    public String nature() {
        return natureOfWork().isEmpty() ? kind.id() : natureOfWork();
    }

    public double lostMwDays() {
        return LostDay.mwDays(days);
    }

    /** What the product's charge would fall by without this one item. It may take an assessment to find. */
    public Money avoidable() {
        return line.charge().minus(findChargeWithout.get());
    }

    /** Finds what was avoidable now, so that the month's hours need not stay in memory. */
    public Cost workedOut() {
        Money without = findChargeWithout.get();
        return new Cost(resourceId, line, kind, outage, days, share, () -> without);
    }

    /** Its name in a list, such as "Outage 1234" or "Not offered, 2 Apr to 6 Apr". */
    public String title() {
        return kind.title() + (outage == null ? ", " + span(Text::dayAndMonth) : " " + reference());
    }

    /** Writes its first and last day, or its only one. */
    public String span(Function<LocalDate, String> written) {
        String first = written.apply(days.get(0).date());
        return days.size() == 1
                ? first
                : first + " to " + written.apply(days.get(days.size() - 1).date());
    }

    /** The steps to its lost MW-days, its share, and what was avoidable. */
    public List<Step> steps() {
        return List.of(lostStep(), shareStep(), avoidableStep());
    }

    private Step lostStep() {
        String formula = switch (kind) {
            case OUTAGE ->
                "the shortfall that would remain had all that the outages left been offered, shared among those that are not exempt by their MW";
            case SELF_SCHEDULED ->
                "the flexible shortfall that outages do not explain, as far as MW were self-scheduled";
            case NOT_OFFERED -> "the shortfall that neither outages nor self-schedules explain";
        };
        double beyondRange = days.stream().mapToDouble(LostDay::beyondRangeMwh).sum();
        return Step.sum(
                        "Lost MW-days",
                        formula + ", summed over the days",
                        days.stream().map(Cost::dayStep).toList(),
                        lostMwDays(),
                        Unit.MW_DAYS)
                .noting(
                        beyondRange == 0
                                ? ""
                                : Unit.MWH.format(beyondRange)
                                        + " of it were shown above what the resource can offer, so only a smaller showing would avoid them.");
    }

    private static Step dayStep(LostDay day) {
        return Step.of(
                        Text.shortDay(day.date()) + ", " + day.market(),
                        "its shortfall in MWh ÷ assessment hours × weighting factor",
                        Text.number(day.mwh()) + " ÷ " + day.assessmentHours() + " × "
                                + Text.number(day.line().weightingFactor(), 6),
                        day.mwDays(),
                        Unit.MW_DAYS)
                .reading(day.date(), day.hours());
    }

    /** Its part of all that the line lost, from 0 to 1. */
    public double partOfLost() {
        return (product().isTier() ? days.stream().mapToDouble(LostDay::mwh).sum() : lostMwDays())
                / (line.owed() - line.met());
    }

    /** Under periods and tiers, one lost MW-day costs more than another. */
    static boolean isByDollars(MonthLine line) {
        return (line.product().isTier() || !line.periods().isEmpty())
                && !line.charge().isZero();
    }

    private Step shareByDollars() {
        MonthLine.TierSums tier = line.tier();
        double whole = tier == null ? line.exactCharge() : tier.dollars();
        return Step.of(
                        "Share of the " + product().inWords() + " charge",
                        "charge × its own dollars ÷ all items' dollars",
                        line.charge() + " × " + Text.number(LostDay.dollars(days), 6) + " ÷ " + Text.number(whole, 6),
                        share)
                .noting(
                        tier == null
                                ? "An item shares only in the charge of its own "
                                        + Text.id(line.rules().period()) + "."
                                : "An item shares only in the charges of its own hours"
                                        + (line.exactCharge() < whole
                                                ? ", and the stop-loss cuts all shares alike."
                                                : "."))
                .restingOn(days.stream()
                        .map(day -> (tier == null
                                        ? dayInPeriod(day)
                                        : Step.given(
                                                Text.shortDay(day.date()),
                                                "each hour's charge × its part of that hour's shortfall",
                                                day.dollars(),
                                                Unit.USD))
                                .reading(day.date(), day.hours()))
                        .toList());
    }

    private Step dayInPeriod(LostDay day) {
        MonthLine period = line.on(day.date());
        return Step.of(
                Text.shortDay(day.date()),
                "the period's charge × these MW-days ÷ all that the period lost",
                Text.number(period.exactCharge(), 6) + " × " + Text.number(day.mwDays(), 8) + " ÷ "
                        + Text.number(period.owed() - period.met(), 8),
                day.dollars(),
                Unit.USD);
    }

    private Step shareStep() {
        if (isByDollars(line)) {
            return shareByDollars();
        }
        if (product().isTier()) {
            return Step.given("Share of the " + product().inWords() + " charge", "the tier charges nothing", share);
        }
        return Step.of(
                        "Share of the " + product().id() + " charge",
                        "charge × its lost MW-days ÷ the month's unavailable MW-days",
                        line.charge() + " × " + Text.number(lostMwDays(), 8) + " ÷ "
                                + Text.number(line.owed() - line.met(), 8),
                        share)
                .noting(
                        line.charge().isZero()
                                ? "There is no charge at an availability of " + Text.percent(line.availability(), 2)
                                        + "."
                                : "The odd cents go to the largest remainders, so that the shares add up to the charge.");
    }

    private Step avoidableStep() {
        String without = switch (kind) {
            case OUTAGE -> "without this outage, its MW offered";
            case SELF_SCHEDULED -> "with a price on these MW";
            case NOT_OFFERED -> "with these MW offered";
        };
        return Step.difference(
                        "Avoidable",
                        product().inWords() + " charge − the same charge " + without,
                        line.charge(),
                        findChargeWithout.get())
                .noting(
                        avoidable().equals(share)
                                ? ""
                                : "It differs from the share because the first MW-days lost are free, and because another shortfall or the other market can take its place.");
    }
}
