package raworkbench.input.record;

import java.util.function.IntFunction;
import raworkbench.core.Market;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.table.cell.Place;

/** One resource's day in one market, and the line that each hour came from. Immutable. */
public record DayBlock(Market market, MarketDay hours, IntFunction<Place> places) {
    /** Lines that are evenly spaced in one file, as nearly all are, take no array. */
    private record EvenlySpacedLines(Place.Origin origin, int first, int step) implements IntFunction<Place> {
        @Override
        public Place apply(int slot) {
            return new Place(origin, first + step * slot);
        }
    }

    /** Takes each slot's file and line, and may keep the arrays. */
    @SuppressWarnings("ReferenceEquality") // A file's places share one origin.
    static DayBlock of(Market market, MarketDay hours, Place.Origin[] origins, int[] lines) {
        int step = lines[1] - lines[0];
        int count = hours.day().hours();
        boolean even = hours.given().count() == count;
        for (int slot = 1; even && slot < count; slot++) {
            even = origins[slot] == origins[0] && lines[slot] == lines[0] + step * slot;
        }
        return new DayBlock(
                market,
                hours,
                even
                        ? new EvenlySpacedLines(origins[0], lines[0], step)
                        : slot -> new Place(origins[slot], lines[slot]));
    }

    int index() {
        return MonthHours.index(hours.day().date(), market);
    }
}
