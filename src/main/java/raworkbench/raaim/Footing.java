package raworkbench.raaim;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.RestsOn;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;

/**
 * What one product's month rests on.
 *
 * @param assumedDays those with an obligation and something to offer in hours whose bids are not loaded
 * @param daysWithGaps those on which an hourly table lacks some or all of the assessment hours
 */
public record Footing(RestsOn restsOn, List<LocalDate> assumedDays, List<LocalDate> daysWithGaps) {

    public static Footing of(Assessment month, Product product) {
        return of(
                month.input(),
                (date, market) -> isAssumed(month.day(date), market, product),
                date -> hasGap(month, month.day(date), product));
    }

    /** For any hours of assessment, given in which days and markets they are assumed, and on which days they have gaps. */
    public static Footing of(
            ResourceMonth month, BiPredicate<LocalDate, Market> isAssumed, Predicate<LocalDate> hasGap) {
        Loading loading = month.loading();
        if (loading.whole()) {
            return new Footing(loading.atNqc() ? RestsOn.ESTIMATE : RestsOn.RECORDS, List.of(), List.of());
        }
        List<LocalDate> assumed = new ArrayList<>();
        List<LocalDate> gaps = new ArrayList<>();
        boolean onlyLater = true;
        for (ResourceDay day : month.days()) {
            LocalDate date = day.day().date();
            boolean inEither = false;
            for (Market market : Market.BOTH) {
                // Once the month is an estimate, one market settles the day.
                if ((onlyLater || !inEither) && isAssumed.test(date, market)) {
                    inEither = true;
                    // The last loaded day is assumed only in the hours after its rows.
                    onlyLater &= date.getDayOfMonth() >= loading.lastLoaded().getOrDefault(market, Integer.MAX_VALUE);
                }
            }
            if (inEither) {
                assumed.add(date);
            }
            if (hasGap.test(date)) {
                gaps.add(date);
            }
        }
        RestsOn restsOn = loading.atNqc() || !onlyLater
                ? RestsOn.ESTIMATE
                : !gaps.isEmpty() ? RestsOn.PARTIAL : assumed.isEmpty() ? RestsOn.RECORDS : RestsOn.FORECAST;
        return new Footing(restsOn, assumed, gaps);
    }

    private static boolean isAssumed(DayHours day, Market market, Product product) {
        HourSet unknown = day.input().basis().notLoaded().get(market);
        // A unit that is taken as not committed has no real-time hours, but would have owed what it owes day-ahead.
        return unknown != null && day.wantsBids(day.input().in(market) != null ? market : Market.DA, product, unknown);
    }

    private static boolean hasGap(Assessment month, DayHours day, Product product) {
        if (day.input().basis().range() != null) {
            // Hours that are built from records have no gaps.
            return false;
        }
        MarketDay dayAhead = day.input().dayAhead();
        MarketDay realTime = day.input().realTime();
        if (dayAhead != null || realTime != null) {
            return lacks(dayAhead, day.hours(product, Market.DA)) || lacks(realTime, day.hours(product, Market.RT));
        }
        return month.input().loading().daysWithoutRows().contains(day.date())
                && Arrays.stream(Capacity.values())
                        .anyMatch(capacity -> product.shownAs().includes(capacity.product())
                                && !month.rules().hours(capacity, day.date()).isEmpty()
                                && month.input().shows(capacity));
    }

    /** Whether an hourly table has the day, but not all of these hours. */
    public static boolean lacks(@Nullable MarketDay hours, HourSet assessed) {
        return hours != null && !assessed.without(hours.given()).isEmpty();
    }
}
