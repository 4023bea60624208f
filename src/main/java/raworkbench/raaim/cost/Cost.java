package raworkbench.raaim.cost;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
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
    public enum Origin {
        OUTAGE("Outage"),
        SELF_SCHEDULED("Self-scheduled"),
        NOT_OFFERED("Not offered");

        private final String title;

        Origin(String title) {
            this.title = title;
        }

        public String id() {
            return name().toLowerCase(Locale.ROOT);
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
        return CostSteps.of(this);
    }
}
