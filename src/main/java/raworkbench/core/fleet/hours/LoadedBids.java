package raworkbench.core.fleet.hours;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.Iterator;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;

/** The days and hours of a month whose bids are loaded. A missing file is not a missing offer. */
public final class LoadedBids {
    /** With fewer resources than this, a day without a bid may be just that. */
    private static final int FLEET = 3;

    /**
     * One market's loaded days, by day of the month.
     *
     * @param bidding how many resources have a row on each day
     * @param slots the hours of each day in which any resource has a row
     * @param cutOff the hours of the last day that come after its last row, and that earlier days have
     */
    private record Span(int first, int last, int[] bidding, int[] slots, HourSet cutOff) {}

    /** Whether one resource's rows have every hour of a month, and their last day in each market, or 0. */
    public record Reach(boolean whole, int dayAhead, int realTime) {
        public static Reach of(MonthHours rows, YearMonth month) {
            return new Reach(rows.isWhole(month), last(rows, month, Market.DA), last(rows, month, Market.RT));
        }

        private static int last(MonthHours rows, YearMonth month, Market market) {
            int last = month.lengthOfMonth();
            while (last > 0 && rows.get(month.atDay(last), market) == null) {
                last--;
            }
            return last;
        }
    }

    private final YearMonth month;
    private final int resources;
    private final Map<Market, Span> spans = new EnumMap<>(Market.class);

    /** Takes the month's rows of each resource that is assessed and has any. */
    public LoadedBids(YearMonth month, Stream<MonthHours> fleet) {
        this.month = month;
        Map<Market, Tally> tallies = Map.of(Market.DA, new Tally(Market.DA), Market.RT, new Tally(Market.RT));
        int count = 0;
        for (Iterator<MonthHours> each = fleet.iterator(); each.hasNext(); count++) {
            MonthHours rows = each.next();
            tallies.values().forEach(tally -> tally.add(rows));
        }
        resources = count;
        tallies.forEach((market, tally) -> tally.span().ifPresent(span -> spans.put(market, span)));
    }

    private final class Tally {
        private final Market market;
        private final int[] bidding = new int[month.lengthOfMonth() + 1];
        private final int[] slots = new int[bidding.length];
        private int bidders;

        Tally(Market market) {
            this.market = market;
        }

        void add(MonthHours rows) {
            boolean any = false;
            for (int day = 1; day < bidding.length; day++) {
                MarketDay hours = rows.get(month.atDay(day), market);
                if (hours != null) {
                    any = true;
                    bidding[day]++;
                    slots[day] |= hours.given().bits();
                }
            }
            bidders += any ? 1 : 0;
        }

        Optional<Span> span() {
            int last = IntStream.range(1, bidding.length)
                    .filter(day -> 2 * bidding[day] > bidders)
                    .max()
                    .orElse(0);
            return IntStream.range(1, bidding.length)
                    .filter(day -> bidding[day] > 0)
                    .boxed()
                    .findFirst()
                    .map(first -> new Span(first, last, bidding, slots, last == 0 ? HourSet.NONE : cutOff(last)));
        }

        private HourSet cutOff(int last) {
            Set<Integer> earlier = new HashSet<>();
            for (int day = 1; day < last; day++) {
                TradingDay hours = TradingDay.of(month.atDay(day));
                new HourSet(slots[day]).slots().forEach(slot -> earlier.add(hours.clockHourEnding(slot)));
            }
            TradingDay day = TradingDay.of(month.atDay(last));
            return IntStream.range(new HourSet(slots[last]).slots().max().orElseThrow() + 1, day.hours())
                    .filter(slot -> earlier.contains(day.clockHourEnding(slot)))
                    .mapToObj(HourSet::of)
                    .reduce(HourSet.NONE, HourSet::with);
        }
    }

    /** The last day of the month that is loaded for a resource, or 0. It may have filed days early. */
    public int lastDay(Reach own, Market market) {
        Span span = spans.get(market);
        return span == null ? 0 : Math.max(span.last(), market == Market.DA ? own.dayAhead() : own.realTime());
    }

    /** The hours of a day that are not loaded for a resource that has some rows. */
    public HourSet notLoaded(Reach own, TradingDay day, Market market) {
        Span span = spans.get(market);
        int at = day.date().getDayOfMonth();
        if (span == null
                || at < span.first()
                || at > lastDay(own, market)
                || (resources >= FLEET && span.bidding()[at] == 0)) {
            return day.allHours();
        }
        return at == span.last() ? span.cutOff() : HourSet.NONE;
    }

    /** The hours of a day in which no resource has a row. */
    public HourSet withoutRows(TradingDay day, Market market) {
        Span span = spans.get(market);
        return day.allHours()
                .without(
                        span == null
                                ? HourSet.NONE
                                : new HourSet(span.slots()[day.date().getDayOfMonth()]));
    }

    /** The last day that every market with bids has reached, or with no bids the day before the month. */
    public LocalDate knownThrough() {
        return month.atDay(1)
                .plusDays(spans.values().stream().mapToInt(Span::last).min().orElse(0) - 1L);
    }
}
