package raworkbench.raaim.edit;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.TreeSet;
import java.util.stream.Stream;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Showing;

/** Showings divided into those that a resource keeps and those taken from it. Exempt showings are left alone. */
record Withdrawal(List<Showing> kept, List<Showing> taken) {
    /** Ordinary capacity goes before CPM capacity, and the cheaper before the dearer. */
    private static final Comparator<Showing> CHEAPEST_FIRST =
            comparing(Showing::cpmPrice, Comparator.nullsFirst(Comparator.<Double>naturalOrder()));

    /** Takes up to so many MW of a capacity on each of the days. */
    static Withdrawal of(List<Showing> showings, Extent days, Capacity capacity, long mw) {
        Withdrawal result = new Withdrawal(new ArrayList<>(), new ArrayList<>());
        List<Showing> concerned = new ArrayList<>();
        for (Showing showing : showings) {
            (concerns(showing, days, capacity) ? concerned : result.kept()).add(showing);
        }
        concerned.sort(CHEAPEST_FIRST);
        // Between two of these days nothing starts or ends.
        TreeSet<LocalDate> cuts =
                new TreeSet<>(List.of(days.first(), days.last().plusDays(1)));
        concerned.forEach(
                showing -> cuts.addAll(List.of(showing.start(), showing.end().plusDays(1))));
        for (LocalDate first : cuts.headSet(cuts.last())) {
            LocalDate last = requireNonNull(cuts.higher(first)).minusDays(1);
            long left = days.covers(first) ? mw : 0;
            for (Showing showing : concerned) {
                if (showing.covers(first)) {
                    long taken = Math.min(left, showing.mw());
                    left -= taken;
                    result.taken().add(showing.part(first, last, taken));
                    result.kept().add(showing.part(first, last, showing.mw() - taken));
                }
            }
        }
        // Parts of 0 MW stay with the resource, so that its month is still its own.
        result.taken().removeIf(showing -> showing.mw() == 0);
        return result;
    }

    /** Brings a capacity to so many MW on each of the days, keeping what is already shown up to that. */
    static List<Showing> bringTo(List<Showing> showings, Extent days, Capacity capacity, long mw) {
        List<Showing> changed = showings;
        for (TradingDay day : days.tradingDays()) {
            Extent today = days.between(day.date(), day.date());
            long shown = Showing.mwOn(day.date(), changed, showing -> concerns(showing, today, capacity));
            if (shown > mw) {
                changed = of(changed, today, capacity, shown - mw).kept();
            } else if (shown < mw) {
                Showing added = Showing.of(days.resourceId(), capacity, day.date(), day.date(), mw - shown);
                changed = Stream.concat(changed.stream(), Stream.of(added)).toList();
            }
        }
        return changed;
    }

    private static boolean concerns(Showing showing, Extent days, Capacity capacity) {
        return showing.capacity() == capacity && !showing.exempt() && days.overlaps(showing.start(), showing.end());
    }
}
