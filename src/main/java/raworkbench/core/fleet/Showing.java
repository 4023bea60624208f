package raworkbench.core.fleet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;

/**
 * Capacity shown for whole days, both dates included. MW are millionths.
 *
 * @param cpmPrice its own price in $/kW-month, if it was procured under CPM
 * @param lseId the LSE that shows it, or empty
 * @param contractId the contract that it is shown under, or empty
 * @param exempt whether RAAIM leaves it out; it counts everywhere else
 */
public record Showing(
        String resourceId,
        Capacity capacity,
        LocalDate start,
        LocalDate end,
        long mw,
        @Nullable Double cpmPrice,
        String lseId,
        String contractId,
        boolean exempt) {

    /** Makes a showing with no CPM price and no LSE. */
    public static Showing of(String resourceId, Capacity capacity, LocalDate start, LocalDate end, long mw) {
        return new Showing(resourceId, capacity, start, end, mw, null, "", "", false);
    }

    /** Returns a copy with other dates and MW. */
    public Showing part(LocalDate first, LocalDate last, long partMw) {
        return new Showing(resourceId, capacity, first, last, partMw, cpmPrice, lseId, contractId, exempt);
    }

    public Showing as(Capacity other) {
        return new Showing(resourceId, other, start, end, mw, cpmPrice, lseId, contractId, exempt);
    }

    public Showing movedTo(String otherId) {
        return new Showing(otherId, capacity, start, end, mw, cpmPrice, lseId, contractId, exempt);
    }

    public Showing notExempt() {
        return new Showing(resourceId, capacity, start, end, mw, cpmPrice, lseId, contractId, false);
    }

    /** Tells it from the resource's other showings, after the word "showing". */
    public String name() {
        return "of " + Text.mw(mw) + " MW " + capacity.label() + (cpmPrice == null ? "" : " under CPM")
                + (lseId.isEmpty() ? "" : " by " + lseId)
                + (contractId.isEmpty() ? "" : " under contract " + contractId) + " from " + start + " to " + end;
    }

    /** What those of these showings that count add up to on a day. */
    public static long mwOn(LocalDate date, List<Showing> showings, Predicate<Showing> counted) {
        long mw = 0;
        for (Showing showing : showings) {
            mw += counted.test(showing) && showing.covers(date) ? showing.mw : 0;
        }
        return mw;
    }

    public boolean covers(LocalDate date) {
        return !date.isBefore(start) && !date.isAfter(end);
    }

    public boolean touches(YearMonth month) {
        return !start.isAfter(month.atEndOfMonth()) && !end.isBefore(month.atDay(1));
    }
}
