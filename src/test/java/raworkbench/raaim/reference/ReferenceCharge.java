package raworkbench.raaim.reference;

import java.math.BigInteger;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import raworkbench.raaim.reference.Fleet.Showing;
import raworkbench.raaim.reference.ReferenceHours.Hour;
import raworkbench.raaim.reference.Rules.Product;

/** The daily method's charges, from {@link ReferenceHours}. An instance holds one resource's part of the work. */
public final class ReferenceCharge {
    private static final double MILLION = 1e6;

    /** A product's day in one market, summed in whole millionths of a MW so that a tie is exact. */
    private record Sums(long obligation, long available) {
        Sums plus(double obligationMw, double availableMw) {
            return new Sums(obligation + millionths(obligationMw), available + millionths(availableMw));
        }

        boolean isWorseThan(Sums other) {
            BigInteger ours = BigInteger.valueOf(available).multiply(BigInteger.valueOf(other.obligation));
            BigInteger theirs = BigInteger.valueOf(other.available).multiply(BigInteger.valueOf(obligation));
            return ours.compareTo(theirs) < 0;
        }
    }

    private record MarketDay(Sums generic, Sums flexible, long uncappedGeneric) {}

    /** A product's day as it enters the month: weighted average MW, and the price with its CPM share. */
    private record Day(LocalDate date, double obligation, double available, int possibleDays, double price) {}

    private final YearMonth month;
    private final String id;
    private final Map<ReferenceHours.Key, Hour> hours;
    private final ResourceShowings showings;
    private final List<Day> genericDays = new ArrayList<>();
    private final List<Day> flexibleDays = new ArrayList<>();

    private ReferenceCharge(Fleet fleet, String id, Map<ReferenceHours.Key, Hour> hours) {
        this.month = fleet.month();
        this.id = id;
        this.hours = hours;
        this.showings = new ResourceShowings(fleet, Traits.of(fleet, id));
    }

    /** Unrounded dollars by "RESOURCE generic" and "RESOURCE flexible". A product with no obligation is left out. */
    public static Map<String, Double> of(Fleet fleet) {
        return of(fleet, ReferenceHours.of(fleet), YearMonth::from);
    }

    /** The same, with the days that {@code period} puts together charged by themselves. */
    public static Map<String, Double> of(
            Fleet fleet, Map<ReferenceHours.Key, Hour> hours, Function<LocalDate, Object> period) {
        Map<String, Double> charges = new TreeMap<>();
        for (String id : hours.keySet().stream()
                .map(ReferenceHours.Key::resourceId)
                .distinct()
                .toList()) {
            ReferenceCharge resource = new ReferenceCharge(fleet, id, hours);
            TradeHour.daysOf(fleet.month()).forEach(resource::addDay);
            if (!resource.genericDays.isEmpty()) {
                charges.put(id + " generic", charge(resource.genericDays, period));
            }
            if (!resource.flexibleDays.isEmpty()) {
                charges.put(id + " flexible", charge(resource.flexibleDays, period));
            }
        }
        return charges;
    }

    private static double charge(List<Day> days, Function<LocalDate, Object> period) {
        return days.stream().collect(Collectors.groupingBy(day -> period.apply(day.date()))).values().stream()
                .mapToDouble(ReferenceCharge::charge)
                .sum();
    }

    private static double charge(List<Day> days) {
        double obligation = 0;
        double available = 0;
        double dollarsAtStake = 0;
        for (Day day : days) {
            obligation += day.obligation();
            available += day.available();
            dollarsAtStake += day.obligation() / day.possibleDays() * day.price() * 1000;
        }
        return dollarsAtStake * Math.max(0, Rules.LOWER_BOUND - available / obligation);
    }

    private void addDay(LocalDate date) {
        MarketDay dayAhead = marketDay(date, Rules.DA, category(date, Rules.DA));
        MarketDay realTime = marketDay(date, Rules.RT, category(date, Rules.RT));
        Map<String, MarketDay> byMarket = Map.of(Rules.DA, dayAhead, Rules.RT, realTime);
        String genericMarket = marketUsed(dayAhead.generic(), realTime.generic());
        String flexibleMarket = marketUsed(dayAhead.flexible(), realTime.flexible());
        Product category = category(date, flexibleMarket);
        Sums generic = byMarket.get(genericMarket).generic();
        Sums flexible = byMarket.get(flexibleMarket).flexible();

        double uncappedMw = average(byMarket.get(genericMarket).uncappedGeneric(), Product.GENERIC);
        double genericMw = average(generic.obligation(), Product.GENERIC);
        double flexibleMw = average(flexible.obligation(), category);
        double weight = Math.max(uncappedMw, flexibleMw) / (genericMw + flexibleMw);
        if (generic.obligation() > 0) {
            genericDays.add(day(date, generic, Product.GENERIC, weight, price(date, Product.GENERIC, genericMarket)));
        }
        if (flexible.obligation() > 0) {
            flexibleDays.add(day(date, flexible, category, weight, price(date, category, flexibleMarket)));
        }
    }

    /** The highest category with MW in its own hours, or else the highest with any. With none shown, the answer does not matter. */
    private Product category(LocalDate date, String market) {
        for (boolean inOwnHours : List.of(true, false)) {
            for (Product category : Product.flexible()) {
                for (TradeHour time : TradeHour.of(date)) {
                    Hour hour = hourAt(time, market);
                    double mw = hour == null
                            ? 0
                            : category == Product.FLEX1
                                    ? hour.flex1()
                                    : category == Product.FLEX2 ? hour.flex2() : hour.flex3();
                    if (millionths(mw) > 0
                            && (!inOwnHours || Rules.window(category, month).contains(time.hourEnding()))) {
                        return category;
                    }
                }
            }
        }
        return Product.FLEX3;
    }

    private MarketDay marketDay(LocalDate date, String market, Product category) {
        Sums generic = new Sums(0, 0);
        Sums flexible = new Sums(0, 0);
        long uncappedSum = 0;
        for (TradeHour time : TradeHour.of(date)) {
            Hour hour = hourAt(time, market);
            if (hour == null) {
                continue;
            }
            double offered = Math.min(hour.selfSchedule() + hour.economic(), hour.limit());
            double charging = Math.min(hour.charging(), hour.limit());
            double flexShown = hour.flex1() + hour.flex2() + hour.flex3();
            double flexObligation = isAssessed(category, time) ? Math.max(0, flexShown - hour.flexExempt()) : 0;
            double flexAvailable = Math.min(flexObligation, Math.max(0, offered - hour.selfSchedule()) + charging);
            double uncapped =
                    isAssessed(Product.GENERIC, time) ? Math.max(0, hour.generic() - hour.genericExempt()) : 0;
            double genericObligation = Math.max(0, uncapped - flexObligation);
            double genericAvailable = Math.min(genericObligation, offered - Math.max(0, flexAvailable - charging));
            generic = generic.plus(genericObligation, genericAvailable);
            flexible = flexible.plus(flexObligation, flexAvailable);
            uncappedSum += millionths(uncapped);
        }
        return new MarketDay(generic, flexible, uncappedSum);
    }

    private static String marketUsed(Sums dayAhead, Sums realTime) {
        boolean useDayAhead =
                dayAhead.obligation() > 0 && (realTime.obligation() == 0 || dayAhead.isWorseThan(realTime));
        return useDayAhead ? Rules.DA : Rules.RT;
    }

    private Day day(LocalDate date, Sums sums, Product product, double weight, double price) {
        return new Day(
                date,
                weight * average(sums.obligation(), product),
                weight * average(sums.available(), product),
                Rules.possibleDays(product, month),
                price);
    }

    /** The RAAIM price, raised by each CPM showing's share of the day's MW where its own price is higher. */
    private double price(LocalDate date, Product assessedAs, String market) {
        List<Product> products = assessedAs == Product.GENERIC ? List.of(Product.GENERIC) : Product.flexible();
        double raaimPrice = Rules.price(month);
        double mw = 0;
        double premium = 0;
        double cpm = 0;
        for (Showing showing : showings.assessedOn(date)) {
            if (products.contains(Product.named(showing.product()))) {
                mw += showing.mw();
                if (showing.cpmPrice() != null) {
                    cpm += showing.mw();
                    premium += showing.mw() * Math.max(0, showing.cpmPrice() - raaimPrice);
                }
            }
        }
        for (TradeHour time : TradeHour.of(date)) {
            if (isAssessed(assessedAs, time)) {
                for (Product product : products) {
                    mw += showings.taken(product, time, market)
                            / Rules.window(assessedAs, month).length();
                }
            }
        }
        return raaimPrice
                + (assessedAs == Product.GENERIC && cpm > 0
                        ? premium / cpm * cpmShareOfGeneric(date, market, cpm / mw)
                        : premium / mw);
    }

    /** Flexible MW take the place of the other generic MW first, and of CPM MW only once those are used up. */
    private double cpmShareOfGeneric(LocalDate date, String market, double ofShown) {
        double cpm = 0;
        double all = 0;
        Product category = category(date, market);
        for (TradeHour time : TradeHour.of(date)) {
            Hour hour = hourAt(time, market);
            if (hour != null && isAssessed(Product.GENERIC, time)) {
                double generic = Math.max(0, hour.generic() - hour.genericExempt());
                double flexible = isAssessed(category, time)
                        ? Math.max(0, hour.flex1() + hour.flex2() + hour.flex3() - hour.flexExempt())
                        : 0;
                double other = generic * (1 - ofShown);
                double cpmLeft = Math.max(0, generic * ofShown - Math.max(0, flexible - other));
                cpm += cpmLeft;
                all += cpmLeft + Math.max(0, other - flexible);
            }
        }
        return cpm / all;
    }

    /** Null in a market that is not assessed that day. */
    private Hour hourAt(TradeHour time, String market) {
        return hours.get(new ReferenceHours.Key(id, time.date(), time.hourEnding(), market));
    }

    private boolean isAssessed(Product product, TradeHour time) {
        return Rules.window(product, month).contains(time.hourEnding()) && Rules.assessedOn(product, time.date());
    }

    private double average(long sum, Product product) {
        return (double) sum / MILLION / Rules.window(product, month).length();
    }

    private static long millionths(double mw) {
        return Math.round(mw * MILLION);
    }
}
