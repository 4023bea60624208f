package raworkbench.input;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.function.ToLongFunction;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.table.Place;
import raworkbench.table.Problems;

/** The rows of a table with one row per hour, held as a block per resource, day and market. */
public final class HourGrid {

    public enum Kind {
        HOURLY("hourly"),
        BIDS("bids"),
        /** As published: the sum of the self-schedules, the curve's ends, and the largest regulation bids. */
        PUBLIC_BIDS("public bids");

        private final String table;

        Kind(String table) {
            this.table = table;
        }

        public String table() {
            return table;
        }
    }

    /** A resource's month. Its blocks may be unpacked afresh each time that they are asked for. */
    public record Month(String resourceId, YearMonth month, Set<Market> markets, Supplier<List<DayBlock>> blocks) {
        MonthHours hours() {
            MarketDay[] days = new MarketDay[MonthHours.DAYS_IN_MARKETS];
            for (DayBlock block : blocks.get()) {
                days[block.index()] = block.hours();
            }
            return new MonthHours(days);
        }
    }

    private record Key(String resourceId, YearMonth month) {}

    /** A month that is still taking rows. Each day is a finished block or a draft. */
    private record OpenMonth(@Nullable DayBlock[] blocks, Map<Integer, DayBlock.Draft> drafts, Set<Market> markets) {
        OpenMonth() {
            this(new DayBlock[MonthHours.DAYS_IN_MARKETS], new HashMap<>(), EnumSet.noneOf(Market.class));
        }

        /** Takes blocks until one is of another month, and returns its index. A block for a day that is already held is set aside. */
        int take(List<DayBlock> all, int from, List<DayBlock> aside) {
            LocalDate first = all.get(from).hours().day().date();
            for (int i = from; i < all.size(); i++) {
                DayBlock block = all.get(i);
                LocalDate date = block.hours().day().date();
                if (date.getMonthValue() != first.getMonthValue() || date.getYear() != first.getYear()) {
                    return i;
                }
                if (blocks[block.index()] == null && (drafts.isEmpty() || !drafts.containsKey(block.index()))) {
                    keep(block);
                } else {
                    aside.add(block);
                }
            }
            return all.size();
        }

        void keep(DayBlock block) {
            blocks[block.index()] = block;
            markets.add(block.market());
        }

        Month close(Key key) {
            for (DayBlock.Draft draft : drafts.values()) {
                keep(draft.build());
            }
            drafts.clear();
            return new Month(key.resourceId(), key.month(), markets, this::kept);
        }

        private List<DayBlock> kept() {
            List<DayBlock> all = new ArrayList<>(blocks.length);
            for (DayBlock block : blocks) {
                if (block != null) {
                    all.add(block);
                }
            }
            return all;
        }
    }

    private final Kind kind;
    private final Map<Key, Month> closed = new LinkedHashMap<>();
    private final Map<Key, OpenMonth> open = new LinkedHashMap<>();

    public HourGrid(Kind kind) {
        this.kind = kind;
    }

    public Collection<Month> months() {
        open.forEach((key, month) -> closed.put(key, month.close(key)));
        open.clear();
        return List.copyOf(closed.values());
    }

    /** Adds a whole month, sharing it if it is new here, and never changing it. */
    public void add(Month month, Problems problems) {
        Key key = new Key(month.resourceId(), month.month());
        if (open.containsKey(key) || closed.putIfAbsent(key, month) != null) {
            add(month.resourceId(), month.blocks().get(), problems);
        }
    }

    public void add(String resourceId, List<DayBlock> blocks, Problems problems) {
        List<DayBlock> overlapping = new ArrayList<>();
        for (int from = 0; from < blocks.size(); ) {
            from = open(resourceId, blocks.get(from).hours().day()).take(blocks, from, overlapping);
        }
        for (DayBlock block : overlapping) {
            MarketDay hours = block.hours();
            hours.given()
                    .slots()
                    .forEach(slot -> put(
                            resourceId,
                            hours.day(),
                            block.market(),
                            slot,
                            quantity -> hours.get(quantity, slot),
                            block.places().apply(slot),
                            problems));
        }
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
        OpenMonth month = open(resourceId, day);
        int index = MonthHours.index(day.date(), market);
        DayBlock.Draft draft = month.drafts().get(index);
        if (draft == null) {
            DayBlock earlier = month.blocks()[index];
            draft = earlier == null ? new DayBlock.Draft(day, market) : new DayBlock.Draft(earlier);
            month.drafts().put(index, draft);
        }
        if (!draft.hours().has(slot)) {
            draft.hours().setHour(slot, values);
            draft.from(slot, place.origin(), place.line());
            if (kind != Kind.PUBLIC_BIDS && draft.hours().isWhole()) {
                month.keep(draft.build());
                month.drafts().remove(index);
            }
        } else if (kind == Kind.PUBLIC_BIDS) {
            addUp(draft, slot, values, place, problems);
        } else {
            String differences = differences(draft.hours(), slot, values);
            if (!differences.isEmpty()) {
                problems.add(
                        place,
                        "disagrees with " + draft.place(slot) + " about " + resourceId + ", " + day.date() + " HE"
                                + day.hourEnding(slot) + " " + market + ": " + differences + ".");
            }
        }
    }

    private OpenMonth open(String resourceId, TradingDay day) {
        Key key = new Key(
                resourceId, YearMonth.of(day.date().getYear(), day.date().getMonthValue()));
        OpenMonth month = open.get(key);
        if (month == null) {
            month = new OpenMonth();
            open.put(key, month);
            Month earlier = closed.remove(key);
            for (DayBlock block :
                    earlier == null ? List.<DayBlock>of() : earlier.blocks().get()) {
                month.keep(block);
            }
        }
        return month;
    }

    private static void addUp(
            DayBlock.Draft draft, int slot, ToLongFunction<Quantity> values, Place place, Problems problems) {
        MarketDay.Builder hours = draft.hours();
        long scheduled = values.applyAsLong(Quantity.SELF_SCHEDULE);
        if (scheduled != 0
                && hours.get(Quantity.SELF_SCHEDULE, slot) != 0
                && !place.origin().equals(draft.place(slot).origin())) {
            problems.notice(
                    Notice.warning(
                            "overlapping public bids",
                            place.origin() + " and " + draft.place(slot).origin()
                                    + " have self-schedules for the same hours, which add up. If one is a copy of the other, leave it out."));
        }
        hours.set(Quantity.SELF_SCHEDULE, slot, hours.get(Quantity.SELF_SCHEDULE, slot) + scheduled);
        for (Quantity regulation : List.of(Quantity.REGULATION_UP, Quantity.REGULATION_DOWN)) {
            hours.set(regulation, slot, Math.max(hours.get(regulation, slot), values.applyAsLong(regulation)));
        }
        long low = values.applyAsLong(Quantity.CURVE_LOW);
        if (low != Quantity.NONE) {
            long high = values.applyAsLong(Quantity.CURVE_HIGH);
            long highBefore = hours.get(Quantity.CURVE_HIGH, slot);
            hours.set(Quantity.CURVE_LOW, slot, Math.min(low, hours.get(Quantity.CURVE_LOW, slot)));
            hours.set(Quantity.CURVE_HIGH, slot, highBefore == Quantity.NONE ? high : Math.max(high, highBefore));
        }
    }

    private String differences(MarketDay.Builder hours, int slot, ToLongFunction<Quantity> values) {
        return Stream.concat(
                        Quantity.HOURLY.stream(), kind == Kind.BIDS ? Quantity.BID_SOURCES.stream() : Stream.empty())
                .filter(quantity -> values.applyAsLong(quantity) != hours.get(quantity, slot))
                .map(quantity -> quantity.column() + " is " + text(values.applyAsLong(quantity)) + " here and "
                        + text(hours.get(quantity, slot)) + " there")
                .collect(joining("; "));
    }

    private static String text(long mw) {
        return mw == Quantity.NONE ? "blank" : Mw.decimal(mw).toPlainString();
    }
}
