package raworkbench.raaim.hours;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.raaim.Basis;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceDay;

/** What one resource is shown for in a month. A showing covers whole days; a substitution moves MW by the minute. */
final class ShownCapacity {
    private static final Basis.Ground EXEMPT_SHOWING =
            new Basis.Ground("the showing is marked exempt", "The showings table", null);

    private static final List<Capacity> CAPACITIES = List.of(Capacity.values());

    /** The order in which flexible MW are relieved once the named category has no more. */
    private static final List<Capacity> LOWEST_FIRST = List.of(Capacity.FLEX3, Capacity.FLEX2, Capacity.FLEX1);

    private record Approved(Substitution substitution, Instant at) {}

    /**
     * A day in one market.
     *
     * @param mw by capacity, its MW in each hour, or one value for the whole day
     * @param unrelieved by capacity, the most that a substitute took in an hour beyond what there was to relieve
     */
    record Shown(long[][] mw, long[] unrelieved) {}

    private final String resourceId;
    private final List<Showing> showings;
    private final List<Approved> substitutions = new ArrayList<>();

    ShownCapacity(Portfolio portfolio, ResourceRecords records, YearMonth month) {
        resourceId = records.resourceId();
        showings = records.showingsIn(month);
        for (Substitution moved : records.substitutionsIn(month)) {
            ResourceRecords original =
                    moved.resourceId().equals(resourceId) ? records : portfolio.get(moved.resourceId());
            substitutions.add(new Approved(moved, moved.approval(original.outages())));
        }
    }

    /** Its own, and these others, which are approved in advance. */
    List<Basis.Substituted> substitutionsOn(TradingDay day, List<Substitution> more) {

        List<Basis.Substituted> all = new ArrayList<>(substitutionsOn(day));
        more.forEach(moved -> all.add(applied(new Approved(moved, Instant.MIN), day)));
        return all;
    }

    List<Basis.Substituted> substitutionsOn(TradingDay day) {
        return substitutions.isEmpty()
                ? List.of()
                : substitutions.stream()
                        .filter(each -> each.substitution().overlaps(day.start(), day.end()))
                        .map(each -> applied(each, day))
                        .toList();
    }

    /** Unless its row names a market, it applies in real time, and day-ahead too if it was approved in time. */
    private Basis.Substituted applied(Approved approved, TradingDay day) {
        Substitution moved = approved.substitution();
        List<Market> markets = moved.markets();
        String why = markets.size() == 1 ? "its row names that market" : "";
        if (markets.isEmpty()) {
            boolean inTime = day.dayAheadKnew(approved.at());
            markets = inTime ? Market.BOTH : List.of(Market.RT);
            why = inTime
                    ? ""
                    : "it was " + (moved.approvedAt() == null ? "taken as " : "") + "approved at "
                            + Pacific.text(approved.at()) + ", after the day-ahead market closed";
        }
        boolean taken = moved.substituteId().equals(resourceId);
        return new Basis.Substituted(
                taken ? moved.resourceId() : moved.substituteName(),
                taken,
                moved.capacity(),
                moved.start(),
                moved.end(),
                moved.mw(),
                markets,
                why);
    }

    List<Basis.ExemptCapacity> exemptOn(LocalDate date) {
        List<Basis.ExemptCapacity> exempt = new ArrayList<>();
        for (Showing showing : showings) {
            if (showing.exempt() && showing.covers(date)) {
                exempt.add(new Basis.ExemptCapacity(showing.capacity().product(), showing.mw(), EXEMPT_SHOWING));
            }
        }
        return exempt;
    }

    /** Its own showings and what it takes as a substitute, less what its substitutes take. */
    Shown on(TradingDay day, Market market, List<Basis.Substituted> moves) {
        Shown shown = new Shown(new long[CAPACITIES.size()][], new long[CAPACITIES.size()]);
        for (Capacity capacity : CAPACITIES) {
            long own = own(day.date(), showing -> showing.capacity() == capacity && !showing.exempt());
            long[] mw = moves.isEmpty()
                    ? new long[1]
                    : inBrief(moves, day, market, move -> move.taken() && move.capacity() == capacity);
            for (int slot = 0; slot < mw.length; slot++) {
                mw[slot] += own;
            }
            shown.mw()[capacity.ordinal()] = mw;
        }
        if (!moves.isEmpty()) {
            relieve(shown, day, market, moves);
        }
        return shown;
    }

    /** The named capacity is relieved first. Flexible MW that it cannot cover come off the other categories. */
    private static void relieve(Shown shown, TradingDay day, Market market, List<Basis.Substituted> moves) {
        Map<Capacity, long[]> toRelieve = new EnumMap<>(Capacity.class);
        for (Capacity named : Capacity.values()) {
            long[] mw = inBrief(moves, day, market, move -> !move.taken() && move.capacity() == named);
            takeFrom(shown.mw()[named.ordinal()], mw);
            toRelieve.put(named, mw);
        }
        toRelieve.forEach((named, mw) -> {
            if (named != Capacity.GENERIC) {
                LOWEST_FIRST.forEach(other -> takeFrom(shown.mw()[other.ordinal()], mw));
            }
            shown.unrelieved()[named.ordinal()] = Arrays.stream(mw).max().orElse(0);
        });
    }

    /** Lowers both, hour by hour, until one of them is 0. */
    private static void takeFrom(long[] shown, long[] toRelieve) {
        for (int slot = 0; slot < shown.length; slot++) {
            long relieved = Math.min(shown[slot], toRelieve[slot]);
            shown[slot] -= relieved;
            toRelieve[slot] -= relieved;
        }
    }

    /** Whether its substitutes take more on a day than it shows, exempt showings included. */
    boolean isOverdrawn(TradingDay day) {
        List<Basis.Substituted> moves = substitutionsOn(day);
        return !moves.isEmpty()
                && Market.BOTH.stream()
                        .map(market -> on(day, market, moves).unrelieved())
                        .anyMatch(left -> Arrays.stream(Capacity.values())
                                .anyMatch(named -> left[named.ordinal()]
                                        > own(
                                                day.date(),
                                                showing -> showing.exempt()
                                                        && showing.capacity().product() == named.product())));
    }

    /** The most of a product in any hour of a day. What is exempt or substituted away still tells how large it is. */
    long largest(TradingDay day, Product product) {
        List<Basis.Substituted> moves = substitutionsOn(day);
        long taken = 0;
        for (Market market : moves.isEmpty() ? List.<Market>of() : Market.BOTH) {
            taken = Math.max(
                    taken,
                    Arrays.stream(taken(moves, day, market, product)).max().orElse(0));
        }
        return taken + own(day.date(), showing -> showing.capacity().product() == product);
    }

    /** Each CPM showing's share of what is held of its product. What is taken as a substitute has no CPM price. */
    List<ResourceDay.Cpm> cpm(ResourceDay day, RaaimRules rules) {
        List<ResourceDay.Cpm> shares = new ArrayList<>();
        for (Showing showing : showings) {
            Double price = showing.cpmPrice();
            if (price != null && !showing.exempt() && showing.covers(day.date()) && showing.mw() > 0) {
                Product product = showing.capacity().product();
                for (Market market : day.mostShown(product) > 0 ? Market.BOTH : List.<Market>of()) {
                    shares.add(new ResourceDay.Cpm(
                            product, market, showing.mw(), held(day, market, product, rules), price));
                }
            }
        }
        return shares;
    }

    /** Its own MW of a product, and the average that it takes as a substitute in the product's assessment hours. */
    private double held(ResourceDay day, Market market, Product product, RaaimRules rules) {
        if (day.basis().exemptCapacity().stream()
                .anyMatch(exempt ->
                        exempt.product() == product && !exempt.ground().equals(EXEMPT_SHOWING))) {
            return 0;
        }
        Capacity assessedAs = product == Product.GENERIC ? Capacity.GENERIC : day.category(market, rules);
        HourSet hours = assessedAs == null ? HourSet.NONE : rules.hours(assessedAs, day.date());
        long[] taken = taken(day.basis().substitutions(), day.day(), market, product);
        return own(day.date(), showing -> showing.capacity().product() == product && !showing.exempt())
                + hours.slots().mapToLong(slot -> taken[slot]).average().orElse(0);
    }

    private long own(LocalDate date, Predicate<Showing> counted) {
        return Showing.mwOn(date, showings, counted);
    }

    private static long[] taken(List<Basis.Substituted> moves, TradingDay day, Market market, Product product) {
        return moved(moves, day, market, move -> move.taken() && move.capacity().product() == product);
    }

    /** One value for the whole day, unless some substitution starts or ends within it. */
    private static long[] inBrief(
            List<Basis.Substituted> moves, TradingDay day, Market market, Predicate<Basis.Substituted> counted) {
        long mw = 0;
        for (Basis.Substituted move : moves) {
            if (move.start().isAfter(day.start()) || move.end().isBefore(day.end())) {
                return moved(moves, day, market, counted);
            }
            mw += counted.test(move) && move.markets().contains(market) ? move.mw() : 0;
        }
        return new long[] {mw};
    }

    private static long[] moved(
            List<Basis.Substituted> moves, TradingDay day, Market market, Predicate<Basis.Substituted> counted) {
        HourlyAverage average = new HourlyAverage(day);
        for (Basis.Substituted move : moves) {
            if (counted.test(move) && move.markets().contains(market)) {
                average.add(move.start(), move.end(), move.mw());
            }
        }
        return average.cappedAt(Long.MAX_VALUE);
    }
}
