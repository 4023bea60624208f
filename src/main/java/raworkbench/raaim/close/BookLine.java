package raworkbench.raaim.close;

import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.statement.LineKey;

/**
 * A resource's month under one charge code, with all that its steps and shares need, so that a close stands without
 * the records.
 *
 * @param key its product is always the total
 * @param restsOn what the computed amount rests on
 * @param computed null if a payment has no known rate, or the resource-month is not assessed
 * @param billed null if no statement covers it
 * @param accrual the computed amount of the products that no statement covers; null if one of them has no known rate
 * @param earlier null before the first close
 */
public record BookLine(
        LineKey key,
        RestsOn restsOn,
        @Nullable Money computed,
        @Nullable Money billed,
        String version,
        @Nullable Money accrual,
        Contested contested,
        @Nullable Earlier earlier,
        List<Part> parts,
        Holders holders) {

    /** One product's amounts. {@code billed} is null unless the statement has a line for just that product. */
    public record Part(
            Product product,
            @Nullable Money computed,
            @Nullable Money billed,
            boolean covered) {}

    /**
     * The line at the last close that it was in the scope of.
     *
     * @param close empty if there are closes, and all of them left it out
     * @param booked null if that close had no such line
     */
    public record Earlier(String close, @Nullable Money booked) {}

    /** Billed plus accrual. A blank counts as 0. */
    public Money booked() {
        return Money.orZero(billed).plus(Money.orZero(accrual));
    }

    public @Nullable Money bookedBefore() {
        return earlier == null ? null : Money.orZero(earlier.booked());
    }

    public @Nullable Money trueUp() {
        return earlier == null ? null : toBook();
    }

    /** The true-up, or at the first close all of it. */
    public Money toBook() {
        return booked().minus(Money.orZero(bookedBefore()));
    }

    public Money inDispute() {
        return contested.inDispute();
    }

    public @Nullable Money recovered() {
        return contested.recovered();
    }

    public boolean lacksRate() {
        return accrual == null;
    }

    public boolean wasClosed() {
        return earlier != null && earlier.booked() != null;
    }

    /** Whether neither the records nor a statement give it any longer. */
    public boolean isGone() {
        return parts.isEmpty()
                && (billed == null
                        || (billed.isZero() && !Money.orZero(bookedBefore()).isZero()));
    }

    /** A billed amount does not rest on the records behind the computed one, but a question may be about the statement. */
    public RestsOn bookedRestsOn() {
        return restsOn == RestsOn.UNANSWERED
                        || (accrual != null && parts.stream().anyMatch(part -> !part.covered()))
                ? restsOn
                : RestsOn.RECORDS;
    }

    public String name() {
        return key.resourceId() + ", " + Text.month(key.month()) + ", " + key.code();
    }
}
