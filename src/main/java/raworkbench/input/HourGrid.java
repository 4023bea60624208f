package raworkbench.input;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToLongFunction;
import java.util.stream.IntStream;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;
import raworkbench.table.Place;
import raworkbench.table.Problems;

/** The rows of a table with one row per hour, held as a block per resource, day and market. */
public final class HourGrid {
    public enum Kind {
        HOURLY("hourly"),
        BIDS("bids"),
        /** As published: the sum of the self-schedules, and the curve's ends. */
        PUBLIC_BIDS("public bids");

        private final String table;

        Kind(String table) {
            this.table = table;
        }

        public String table() {
            return table;
        }
    }

    /** A day's hours, and the line that each came from. */
    public static final class Block {
        private final String resourceId;
        private final TradingDay day;
        private final Market market;
        private final MarketDay.Builder hours;
        private final Place.Origin[] origins;
        private final int[] lines;

        public Block(String resourceId, TradingDay day, Market market) {
            this.resourceId = resourceId;
            this.day = day;
            this.market = market;
            hours = MarketDay.builder(day);
            origins = new Place.Origin[day.hours()];
            lines = new int[day.hours()];
        }

        public String resourceId() {
            return resourceId;
        }

        public Market market() {
            return market;
        }

        public MarketDay hours() {
            return hours.build();
        }

        public Place place(int slot) {
            return new Place(origins[slot], lines[slot]);
        }

        public void set(int slot, ToLongFunction<Quantity> values, Place place) {
            hours.setHour(slot, values);
            origins[slot] = place.origin();
            lines[slot] = place.line();
        }
    }

    private record Key(String resourceId, LocalDate date, Market market) {}

    private final Kind kind;
    private final Map<Key, Block> blocks = new LinkedHashMap<>();

    HourGrid(Kind kind) {
        this.kind = kind;
    }

    public Collection<Block> blocks() {
        return Collections.unmodifiableCollection(blocks.values());
    }

    /** Adds an hour. Public bids add up; in other tables a second row for the hour must agree with the first. */
    public void put(
            String resourceId,
            TradingDay day,
            Market market,
            int slot,
            ToLongFunction<Quantity> values,
            Place place,
            Problems problems) {
        Block block = blocks.computeIfAbsent(
                new Key(resourceId, day.date(), market), key -> new Block(resourceId, day, market));
        if (!block.hours.has(slot)) {
            block.set(slot, values, place);
        } else if (kind == Kind.PUBLIC_BIDS) {
            addUp(block, slot, values, place, problems);
        } else {
            compare(block, slot, values, place, problems);
        }
    }

    /** Adds a whole block, sharing it if it is new here, and never changing it. */
    public void add(Block block, Problems problems) {
        Key key = new Key(block.resourceId, block.day.date(), block.market);
        Block earlier = blocks.putIfAbsent(key, block);
        if (earlier == null) {
            return;
        }
        blocks.remove(key);
        for (Block part : List.of(earlier, block)) {
            IntStream.range(0, part.day.hours())
                    .filter(part.hours::has)
                    .forEach(slot -> put(
                            part.resourceId,
                            part.day,
                            part.market,
                            slot,
                            quantity -> part.hours.get(quantity, slot),
                            part.place(slot),
                            problems));
        }
    }

    private static void addUp(Block block, int slot, ToLongFunction<Quantity> values, Place place, Problems problems) {
        MarketDay.Builder hours = block.hours;
        long scheduled = values.applyAsLong(Quantity.SELF_SCHEDULE);
        if (scheduled != 0
                && hours.get(Quantity.SELF_SCHEDULE, slot) != 0
                && !place.origin().equals(block.origins[slot])) {
            problems.notice(
                    Notice.warning(
                            "overlapping public bids",
                            place.origin() + " and " + block.origins[slot]
                                    + " have self-schedules for the same hours, which add up. If one is a copy of the other, leave it out."));
        }
        hours.set(Quantity.SELF_SCHEDULE, slot, hours.get(Quantity.SELF_SCHEDULE, slot) + scheduled);
        long low = values.applyAsLong(Quantity.CURVE_LOW);
        if (low != Quantity.NONE) {
            long high = values.applyAsLong(Quantity.CURVE_HIGH);
            long highBefore = hours.get(Quantity.CURVE_HIGH, slot);
            hours.set(Quantity.CURVE_LOW, slot, Math.min(low, hours.get(Quantity.CURVE_LOW, slot)));
            hours.set(Quantity.CURVE_HIGH, slot, highBefore == Quantity.NONE ? high : Math.max(high, highBefore));
        }
    }

    private static void compare(
            Block block, int slot, ToLongFunction<Quantity> values, Place place, Problems problems) {
        String differences = Quantity.HOURLY.stream()
                .filter(quantity -> values.applyAsLong(quantity) != block.hours.get(quantity, slot))
                .map(quantity -> quantity.column() + " is " + text(values.applyAsLong(quantity)) + " here and "
                        + text(block.hours.get(quantity, slot)) + " there")
                .collect(joining("; "));
        if (!differences.isEmpty()) {
            problems.add(
                    place,
                    "disagrees with " + block.place(slot) + " about " + block.resourceId + ", " + block.day.date()
                            + " HE" + block.day.hourEnding(slot) + " " + block.market + ": " + differences + ".");
        }
    }

    private static String text(long mw) {
        return mw == Quantity.NONE ? "blank" : Mw.decimal(mw).toPlainString();
    }
}
