package raworkbench.raaim.edit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.Set;
import raworkbench.core.Market;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MonthHours;

/** The edits that look ahead in a month that is not over. */
public final class Plans {
    private static final int FIRST_YEAR_OF_DENIALS = 2021;

    private Plans() {}

    /** What a plan or a move must say if it rests on a planned outage that has no substitute. */
    public static Optional<String> denial(YearMonth month) {
        return month.getYear() < FIRST_YEAR_OF_DENIALS
                ? Optional.empty()
                : Optional.of(
                        "Since " + FIRST_YEAR_OF_DENIALS + " CAISO may deny a planned outage that has no substitute.");
    }

    /** An hourly table's rows are showings too, so each resource is known for as long as its own rows last. */
    public static LocalDate knownThrough(MonthHours hourly, YearMonth month) {
        NavigableSet<DayKey> days = hourly.byDay().navigableKeySet();
        DayKey last = days.last();
        // Day-ahead rows run a day ahead of real time, and that day has not happened.
        DayKey before = new DayKey(last.date().minusDays(1), Market.RT);
        return last.market() == Market.DA
                        && days.contains(before)
                        && !last.date().equals(month.atEndOfMonth())
                ? before.date()
                : last.date();
    }

    /**
     * Makes the days after {@code through} perfect, but for their recorded outages.
     *
     * @param asKnownThen whether forced outages count only if they were known by that day
     * @param made the edits already made, whose bids for those days are kept
     */
    public static List<Edit> restPerfect(
            String resourceId, YearMonth month, LocalDate through, boolean asKnownThen, List<Edit> made) {
        LocalDate first = through.plusDays(1);
        LocalDate last = month.atEndOfMonth();
        if (first.isAfter(last)) {
            return List.of();
        }
        List<Edit> edits = new ArrayList<>();
        Extent rest = Extent.ofDays(resourceId, first, last);
        if (asKnownThen) {
            edits.add(new OutageEdit.Forget(rest));
        }
        edits.add(new BidEdit.OfferAll(rest));
        for (Edit each : made) {
            if (each instanceof HourEdit edit
                    && edit.touches(resourceId, month)
                    && !edit.last().isBefore(first)
                    && edit.targets().equals(Set.of(HourEdit.Target.BIDS))) {
                edits.add(edit.over(edit.extent().between(Collections.max(List.of(first, edit.first())), edit.last())));
            }
        }
        return edits;
    }
}
