package raworkbench.input;

import java.util.function.IntFunction;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.records.MonthHours;
import raworkbench.table.Place;

/** One resource's day in one market, and the line that each hour came from. Immutable. */
public record DayBlock(Market market, MarketDay hours, IntFunction<Place> places) {

    /** Lines that are evenly spaced in one file, as nearly all are, take no array. */
    private record Spaced(Place.Origin origin, int first, int step) implements IntFunction<Place> {
        @Override
        public Place apply(int slot) {
            return new Place(origin, first + step * slot);
        }
    }

    int index() {
        return MonthHours.index(hours.day().date(), market);
    }

    /** A block being filled. */
    public static final class Draft {
        private final Market market;
        private final MarketDay.Builder hours;
        private final Place.Origin[] origins;
        private final int[] lines;

        public Draft(TradingDay day, Market market) {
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

        public MarketDay.Builder hours() {
            return hours;
        }

        public void from(int slot, Place.Origin origin, int line) {
            origins[slot] = origin;
            lines[slot] = line;
        }

        Place place(int slot) {
            return new Place(origins[slot], lines[slot]);
        }

        public DayBlock build() {
            int step = lines[1] - lines[0];
            boolean spaced = true;
            for (int slot = 0; spaced && slot < lines.length; slot++) {
                spaced = hours.has(slot) && lines[slot] == lines[0] + step * slot && origins[slot].equals(origins[0]);
            }
            return new DayBlock(
                    market,
                    hours.build(),
                    spaced ? new Spaced(origins[0], lines[0], step) : listed(origins.clone(), lines.clone()));
        }

        private static IntFunction<Place> listed(Place.Origin[] origins, int[] lines) {
            return slot -> new Place(origins[slot], lines[slot]);
        }
    }
}
