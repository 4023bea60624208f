package raworkbench.raaim;

import java.time.LocalDate;
import java.util.Map;
import java.util.Set;
import raworkbench.core.Market;

/**
 * How far a resource's month is loaded.
 *
 * @param lastLoaded the last day of the month whose bids are loaded, for each market that has such a day
 * @param daysWithoutRows those on which an hourly table has no row for any resource
 * @param atNqc whether its showing is only supposed
 * @param whole whether every hour is loaded, or is to be taken so
 */
public record Loading(Map<Market, Integer> lastLoaded, Set<LocalDate> daysWithoutRows, boolean atNqc, boolean whole) {
    public boolean hasNoBids() {
        return lastLoaded.isEmpty();
    }
}
