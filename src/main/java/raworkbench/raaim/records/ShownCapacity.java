package raworkbench.raaim.records;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.HourlyAverage;
import raworkbench.core.fleet.Market;
import raworkbench.raaim.Capacity;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Product;
import raworkbench.raaim.ResourceDay;

/** What one resource is shown for in a month. A showing covers whole days; a substitution moves MW by the minute. */
final class ShownCapacity {
    private final String resourceId;
    private final YearMonth month;
    private final List<Showing> showings = new ArrayList<>();
    private final List<Substitution> taken = new ArrayList<>();
    private final List<Substitution> given = new ArrayList<>();
    private final SortedSet<LocalDate> overdrawn = new TreeSet<>();

    ShownCapacity(ResourceRecords records, YearMonth month) {
        this.month = month;
        resourceId = records.resourceId();
        for (Showing showing : records.showings()) {
            if (showing.touches(month)) {
                showings.add(showing);
            }
        }
        for (Substitution moved : records.substitutions()) {
            if (moved.touches(month)) {
                (moved.resourceId().equals(resourceId) ? given : taken).add(moved);
            }
        }
    }

    boolean isEmpty() {
        return showings.isEmpty() && taken.isEmpty() && given.isEmpty();
    }

    /** Every hour of the day, holding only its showings so far. */
    MarketDay.Builder on(TradingDay day, Market market) {
        MarketDay.Builder hours = MarketDay.builder(day);
        for (Capacity capacity : Capacity.values()) {
            long own = own(day.date(), showing -> showing.capacity() == capacity);
            long[] in = moved(taken, day, market, each -> each == capacity);
            long[] out = moved(given, day, market, each -> each == capacity);
            for (int slot = 0; slot < day.hours(); slot++) {
                long net = own + in[slot] - out[slot];
                if (net < 0) {
                    overdrawn.add(day.date());
                }
                hours.set(capacity.shown(), slot, Math.max(0, net));
            }
        }
        return hours;
    }

    /** The most of either product in any hour. What was substituted away counts: it still tells how large the resource is. */
    long largest() {
        long largest = 0;
        for (TradingDay day : TradingDay.in(month)) {
            for (Product product : List.of(Product.GENERIC, Product.FLEXIBLE)) {
                long own = own(day.date(), showing -> showing.capacity().product() == product);
                for (Market market : Market.BOTH) {
                    largest = Math.max(
                            largest,
                            own
                                    + Arrays.stream(moved(taken, day, market, each -> each.product() == product))
                                            .max()
                                            .orElse(0));
                }
            }
        }
        return largest;
    }

    List<ResourceDay.Cpm> cpm(LocalDate date) {
        List<ResourceDay.Cpm> parts = new ArrayList<>();
        for (Showing showing : showings) {
            if (showing.cpmPrice() != null && showing.covers(date) && showing.mw() > 0) {
                Product product = showing.capacity().product();
                parts.add(new ResourceDay.Cpm(
                        product,
                        showing.mw(),
                        own(date, other -> other.capacity().product() == product),
                        showing.cpmPrice()));
                parts.add(new ResourceDay.Cpm(
                        Product.COMBINED, showing.mw(), own(date, other -> true), showing.cpmPrice()));
            }
        }
        return List.copyOf(parts);
    }

    /** What was wrong with the substitutions, in the days asked for so far. */
    List<Notice> warnings() {
        Stream<String> tooMuch = overdrawn.isEmpty()
                ? Stream.empty()
                : Stream.of("gives its substitutes more MW than it shows on " + Text.some(overdrawn, 3)
                        + ". Its own obligation stops at 0.");
        Stream<String> tooShort = given.stream()
                .filter(Substitution::endsTooSoon)
                .map(
                        moved -> "has a substitution by " + moved.substituteId() + " that starts in mid-day ("
                                + Pacific.text(moved.start())
                                + ") but does not run to the end of the next day, as tariff 40.9.3.6(c)(2) requires. It is applied as given.");
        return Stream.concat(tooMuch, tooShort)
                .map(text -> Notice.warning("substitutions", resourceId + " " + text))
                .toList();
    }

    private long own(LocalDate date, Predicate<Showing> counted) {
        long mw = 0;
        for (Showing showing : showings) {
            mw += showing.covers(date) && counted.test(showing) ? showing.mw() : 0;
        }
        return mw;
    }

    private static long[] moved(List<Substitution> moves, TradingDay day, Market market, Predicate<Capacity> counted) {
        HourlyAverage average = new HourlyAverage(day);
        for (Substitution moved : moves) {
            if (counted.test(moved.capacity()) && moved.markets().contains(market)) {
                average.add(moved.start(), moved.end(), moved.mw());
            }
        }
        return average.cappedAt(Long.MAX_VALUE);
    }
}
