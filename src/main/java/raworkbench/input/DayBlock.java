package raworkbench.input;

import java.util.Arrays;
import java.util.function.IntFunction;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.table.Place;

/** One resource's day in one market, and the line that each hour came from. Immutable. */
public record DayBlock(Market market, MarketDay hours, IntFunction<Place> places) {

    /** Lines that are evenly spaced in one file, as nearly all are, take no array. */
    private record EvenlySpacedLines(Place.Origin origin, int first, int step) implements IntFunction<Place> {
        @Override
        public Place apply(int slot) {
            return new Place(origin, first + step * slot);
        }
    }

    /** Each slot's line is {@code firstLine} + its row. */
    public static DayBlock of(Market market, MarketDay hours, Place.Origin origin, int firstLine, int[] rows) {
        int step = rows[1] - rows[0];
        int uneven = hours.day().hours() - hours.given().count();
        for (int slot = 0; slot < hours.day().hours(); slot++) {
            uneven |= rows[slot] - rows[0] - step * slot;
        }
        if (uneven == 0) {
            return new DayBlock(market, hours, new EvenlySpacedLines(origin, firstLine + rows[0], step));
        }
        int[] kept = rows.clone();
        return new DayBlock(market, hours, slot -> new Place(origin, firstLine + kept[slot]));
    }

    int index() {
        return MonthHours.index(hours.day().date(), market);
    }

    /** A block being filled. */
    static final class Draft {
        private final Market market;
        private final MarketDay.Builder hours;
        private final Place.Origin[] origins;
        private final int[] lines;

        Draft(TradingDay day, Market market) {
            this(MarketDay.builder(day), market, day.hours());
        }

        Draft(DayBlock block) {
            this(block.hours.toBuilder(), block.market, block.hours.day().hours());
            block.hours
                    .given()
                    .slots()
                    .forEach(slot -> from(
                            slot,
                            block.places.apply(slot).origin(),
                            block.places.apply(slot).line()));
        }

        private Draft(MarketDay.Builder hours, Market market, int count) {
            this.market = market;
            this.hours = hours;
            origins = new Place.Origin[count];
            lines = new int[count];
        }

        MarketDay.Builder hours() {
            return hours;
        }

        void from(int slot, Place.Origin origin, int line) {
            origins[slot] = origin;
            lines[slot] = line;
        }

        Place place(int slot) {
            return new Place(origins[slot], lines[slot]);
        }

        DayBlock build() {
            MarketDay built = hours.build();
            Place.Origin first =
                    origins[Integer.numberOfTrailingZeros(built.given().bits())];
            return Arrays.stream(origins).allMatch(origin -> origin == null || origin.equals(first))
                    ? of(market, built, first, 0, lines)
                    : new DayBlock(market, built, this::place);
        }
    }
}
