package raworkbench.input.record;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toMap;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/** The rows of a table with one row per hour, held as a block per resource, day and market. */
public final class HourGrid {

    public enum SourceTable {
        HOURLY("hourly"),
        BIDS("bids"),
        /** As published: the sum of the self-schedules, the curve's ends, and the largest regulation bids. */
        PUBLIC_BIDS("public bids"),
        /** The hours for which a file of bids has only rows that do not count. They hold no MW. */
        BIDS_LEFT_OUT("bids left out");

        /** Those whose hours count. */
        public static final List<SourceTable> COUNTED = List.of(HOURLY, BIDS, PUBLIC_BIDS);

        private final String table;

        SourceTable(String table) {
            this.table = table;
        }

        public String table() {
            return table;
        }
    }

    /** A resource's month. Its blocks may be unpacked afresh each time that they are asked for. */
    public record Month(String resourceId, YearMonth month, Set<Market> markets, Supplier<List<DayBlock>> blocks) {
        public MonthHours hours() {
            MarketDay[] days = new MarketDay[MonthHours.DAYS_IN_MARKETS];
            for (DayBlock block : blocks.get()) {
                days[block.index()] = block.hours();
            }
            return new MonthHours(days);
        }
    }

    private record Key(String resourceId, YearMonth month) {}

    /** A month that is still taking rows. Each day is a finished block or a draft. */
    private record OpenMonth(
            YearMonth month,
            @Nullable DayBlock[] blocks,
            @Nullable DayDraft[] drafts) {
        OpenMonth(YearMonth month) {
            this(month, new DayBlock[MonthHours.DAYS_IN_MARKETS], new DayDraft[MonthHours.DAYS_IN_MARKETS]);
        }

        boolean covers(LocalDate date) {
            return date.getMonthValue() == month.getMonthValue() && date.getYear() == month.getYear();
        }
    }

    private final SourceTable source;
    private final boolean laterFileWins;
    private final Map<List<Object>, RevisedHours> revised = new LinkedHashMap<>();
    private final MarketDay.SharedArray shared = new MarketDay.SharedArray();
    private final Map<Key, Month> closed = new LinkedHashMap<>();
    private final Map<Key, OpenMonth> open = new LinkedHashMap<>();

    /** By resource, the month that it last had a row in, which the next row is nearly always in too. */
    private final Map<String, OpenMonth> latest = new HashMap<>();

    public HourGrid(SourceTable source) {
        this(source, false);
    }

    HourGrid(SourceTable source, boolean laterFileWins) {
        this.source = source;
        this.laterFileWins = laterFileWins;
    }

    /** The hours in which a later file has taken the place of an earlier one. The user has yet to agree. */
    public Collection<RevisedHours> revised() {
        return Collections.unmodifiableCollection(revised.values());
    }

    void addAll(HourGrid later, Problems problems) {
        revised.putAll(later.revised);
        later.months().forEach(month -> add(month, problems));
    }

    /** Adds the hours of {@code all} that a file has not given in {@code counted}. */
    public void addUncounted(HourGrid all, HourGrid counted, Place.Origin file) {
        Map<Key, Month> given = counted.months().stream()
                .collect(toMap(month -> new Key(month.resourceId(), month.month()), month -> month));
        for (Month month : all.months()) {
            Map<Integer, DayBlock> own = byIndex(given.get(new Key(month.resourceId(), month.month())));
            for (DayBlock block : month.blocks().get()) {
                DayBlock day = own.get(block.index());
                putHours(
                        month.resourceId(),
                        block,
                        slot -> day == null
                                || !day.hours().has(slot)
                                || !day.places().apply(slot).origin().equals(file),
                        new Problems());
            }
        }
    }

    private static Map<Integer, DayBlock> byIndex(@Nullable Month month) {
        return month == null ? Map.of() : month.blocks().get().stream().collect(toMap(DayBlock::index, block -> block));
    }

    /** Takes out the hours that a later file leaves out. {@code files} are in order from the earliest. */
    public void withdraw(HourGrid leftOut, List<String> files) {
        for (Month cancelled : leftOut.months()) {
            Map<Integer, DayBlock> gone = byIndex(cancelled);
            OpenMonth month = open(cancelled.resourceId(), cancelled.month().atDay(1));
            gone.forEach((index, day) -> {
                DayDraft draft = month.drafts()[index];
                DayBlock block = draft == null ? month.blocks()[index] : draft.build(shared);
                if (block == null) {
                    return;
                }
                DayDraft left = new DayDraft(day.hours().day(), day.market(), HourValues.ALL);
                month.blocks()[index] = null;
                month.drafts()[index] = null;
                block.hours().given().slots().forEach(slot -> {
                    Place earlier = block.places().apply(slot);
                    if (day.hours().has(slot)
                            && files.indexOf(day.places().apply(slot).origin().file())
                                    > files.indexOf(earlier.origin().file())) {
                        revise(
                                cancelled.resourceId(),
                                day.hours().day(),
                                day.market(),
                                slot,
                                earlier,
                                day.places().apply(slot),
                                "its row is left out here");
                    } else {
                        left.add(slot, HourValues.of(block, slot));
                        month.drafts()[index] = left;
                    }
                });
            });
        }
        months().stream()
                .filter(month -> month.markets().isEmpty())
                .forEach(month -> closed.remove(new Key(month.resourceId(), month.month())));
    }

    private void revise(
            String resourceId, TradingDay day, Market market, int slot, Place earlier, Place later, String how) {
        YearMonth month = YearMonth.from(day.date());
        revised.compute(
                List.of(resourceId, month, earlier.origin(), later.origin()),
                (key, known) -> known != null
                        ? known.andOneOn(day.date())
                        : new RevisedHours(
                                resourceId,
                                month,
                                earlier,
                                later,
                                1,
                                day.date() + " HE" + day.hourEnding(slot) + " " + market + ": " + how,
                                day.date()));
    }

    /** Adds the hours of another grid that came from some files. */
    void addFrom(HourGrid other, Predicate<Place.Origin> files, Problems problems) {
        for (Month month : other.months()) {
            for (DayBlock block : month.blocks().get()) {
                putHours(
                        month.resourceId(),
                        block,
                        slot -> files.test(block.places().apply(slot).origin()),
                        problems);
            }
        }
    }

    public Collection<Month> months() {
        open.forEach((key, month) -> closed.put(key, close(key.resourceId(), month)));
        open.clear();
        latest.clear();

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
        for (DayBlock block : blocks) {
            MarketDay hours = block.hours();
            OpenMonth month = open(resourceId, hours.day().date());
            if (month.blocks()[block.index()] == null && month.drafts()[block.index()] == null) {
                month.blocks()[block.index()] = block;
            } else if (!isDownloadedAgain(month, block)) {
                putHours(resourceId, block, slot -> true, problems);
            }
        }
    }

    /** Whether it is a day of public bids that is here already, just the same. */
    private boolean isDownloadedAgain(OpenMonth month, DayBlock block) {
        DayBlock earlier = month.blocks()[block.index()];
        return source == SourceTable.PUBLIC_BIDS
                && earlier != null
                && earlier.hours().given().equals(block.hours().given())
                && block.hours()
                        .given()
                        .slots()
                        .allMatch(
                                slot -> Arrays.equals(HourValues.of(earlier, slot).mw, HourValues.of(block, slot).mw));
    }

    /** Adds an hour. Public bids add up; in other tables a file's second row for the hour must agree with its first. */
    public void put(String resourceId, TradingDay day, Market market, int slot, HourValues values, Problems problems) {
        OpenMonth month = open(resourceId, day.date());
        int index = MonthHours.index(day.date(), market);
        DayDraft draft = month.drafts()[index];
        if (draft == null) {
            DayBlock earlier = month.blocks()[index];
            draft = earlier == null ? new DayDraft(day, market, values.quantities) : DayDraft.of(earlier);
            month.drafts()[index] = draft;
        }
        if (!draft.has(slot)) {
            draft.add(slot, values);
            if (source != SourceTable.PUBLIC_BIDS && draft.isWhole()) {
                month.blocks()[index] = draft.build(shared);
                month.drafts()[index] = null;
            }
        } else if (source == SourceTable.PUBLIC_BIDS) {
            addUp(draft, slot, values, problems);
        } else {
            String differences = differences(draft, slot, values);
            Place earlier = draft.place(slot);
            if (laterFileWins
                    && !earlier.origin().file().equals(values.place.origin().file())) {
                if (!differences.isEmpty()) {
                    revise(resourceId, day, market, slot, earlier, values.place, differences);
                }
                draft.add(slot, values);
            } else if (!differences.isEmpty()) {
                problems.add(
                        values.place,
                        "disagrees with " + draft.place(slot) + " about " + resourceId + ", " + day.date() + " HE"
                                + day.hourEnding(slot) + " " + market + ": " + differences + ".");
            }
        }
    }

    private Month close(String resourceId, OpenMonth month) {

        List<DayBlock> all = new ArrayList<>(month.blocks().length);
        Set<Market> markets = EnumSet.noneOf(Market.class);
        for (int index = 0; index < month.blocks().length; index++) {
            DayDraft draft = month.drafts()[index];
            DayBlock block = draft == null ? month.blocks()[index] : draft.build(shared);
            if (block != null) {
                all.add(block);
                markets.add(block.market());
            }
        }
        return new Month(resourceId, month.month(), markets, () -> all);
    }

    private OpenMonth open(String resourceId, LocalDate date) {
        OpenMonth month = latest.get(resourceId);
        if (month == null || !month.covers(date)) {
            month = open.computeIfAbsent(new Key(resourceId, YearMonth.from(date)), this::reopened);
            latest.put(resourceId, month);
        }
        return month;
    }

    private OpenMonth reopened(Key key) {
        OpenMonth month = new OpenMonth(key.month());
        Month earlier = closed.remove(key);
        for (DayBlock block :
                earlier == null ? List.<DayBlock>of() : earlier.blocks().get()) {
            month.blocks()[block.index()] = block;
        }
        return month;
    }

    private static void addUp(DayDraft hours, int slot, HourValues values, Problems problems) {
        long scheduled = values.get(Quantity.SELF_SCHEDULE);
        if (scheduled != 0
                && hours.get(Quantity.SELF_SCHEDULE, slot) != 0
                && !values.place.origin().equals(hours.place(slot).origin())) {
            problems.ask(NoticeKind.OVERLAPPING_PUBLIC_BIDS
                    .about(
                            values.place.origin().subject(),
                            "it has self-schedules for the same hours as "
                                    + hours.place(slot).origin().subject().words() + ".")
                    .offering(new Remedy.Answer(
                            "public-bids", values.place.origin().fileName(), "add", "They add up"))
                    .advising("If one is a copy of the other, leave it out."));
        }
        hours.set(Quantity.SELF_SCHEDULE, slot, hours.get(Quantity.SELF_SCHEDULE, slot) + scheduled);
        for (Quantity regulation : List.of(Quantity.REGULATION_UP, Quantity.REGULATION_DOWN)) {
            hours.set(regulation, slot, Math.max(hours.get(regulation, slot), values.get(regulation)));
        }
        long low = values.get(Quantity.CURVE_LOW);
        if (low != Quantity.NONE) {
            long high = values.get(Quantity.CURVE_HIGH);
            long highBefore = hours.get(Quantity.CURVE_HIGH, slot);
            hours.set(Quantity.CURVE_LOW, slot, Math.min(low, hours.get(Quantity.CURVE_LOW, slot)));
            hours.set(Quantity.CURVE_HIGH, slot, highBefore == Quantity.NONE ? high : Math.max(high, highBefore));
        }
    }

    private String differences(DayDraft hours, int slot, HourValues values) {
        return Stream.concat(
                        Quantity.HOURLY.stream(),
                        source == SourceTable.BIDS ? Quantity.BID_SOURCES.stream() : Stream.empty())
                .filter(quantity -> values.get(quantity) != hours.get(quantity, slot))
                .map(quantity -> quantity.column() + " is " + text(values.get(quantity)) + " here and "
                        + text(hours.get(quantity, slot)) + " there")
                .collect(joining("; "));
    }

    private static String text(long mw) {
        return mw == Quantity.NONE ? "blank" : Mw.decimal(mw).toPlainString();
    }

    private void putHours(String resourceId, DayBlock block, IntPredicate wanted, Problems problems) {
        MarketDay hours = block.hours();
        hours.given()
                .slots()
                .filter(wanted)
                .forEach(slot ->
                        put(resourceId, hours.day(), block.market(), slot, HourValues.of(block, slot), problems));
    }
}
