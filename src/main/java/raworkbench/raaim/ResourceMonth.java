package raworkbench.raaim;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Notice;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.rules.RuleKey;

/**
 * Everything that an assessment reads. MW are millionths.
 *
 * @param days every day of the month, in order
 * @param findRange gives its range, which may take a pass over the hours
 *
 * @param findNotices gives what was odd about its records
 * @param rulesUsed the rules that went into the hours
 */
public record ResourceMonth(
        String resourceId,
        YearMonth month,
        List<ResourceDay> days,
        Supplier<OperatingRange> findRange,
        Loading loading,
        Set<RuleKey<?>> rulesUsed,
        Supplier<List<Notice>> findNotices) {

    public OperatingRange range() {
        return findRange.get();
    }

    public long pmax() {
        return range().pmax();
    }

    public List<Notice> notices() {
        return findNotices.get();
    }

    public ResourceDay day(LocalDate date) {
        return days.get(date.getDayOfMonth() - 1);
    }

    /** With each market's day changed, or dropped where the change gives null. Untouched days stay the same objects. */
    public ResourceMonth map(
            Predicate<LocalDate> dates, List<Market> markets, Function<MarketDay, @Nullable MarketDay> change) {
        List<ResourceDay> changed = new ArrayList<>(days.size());
        for (ResourceDay day : days) {
            ResourceDay next = day;
            for (Market market : dates.test(day.day().date()) ? markets : List.<Market>of()) {
                MarketDay hours = day.in(market);
                next = hours == null ? next : next.with(market, change.apply(hours));
            }
            changed.add(next);
        }
        return withDays(changed);
    }

    /** The largest of some MW in any hour, or 0. */
    public long most(Function<MarketDay, IntToLongFunction> mw) {
        return days.stream().mapToLong(day -> day.most(mw)).max().orElse(0);
    }

    /** The least of some MW in any hour that has data, or 0. */
    public long least(Function<MarketDay, IntToLongFunction> mw) {
        return days.stream()
                .flatMap(ResourceDay::markets)
                .flatMapToLong(hours -> hours.given().slots().mapToLong(mw.apply(hours)))
                .min()
                .orElse(0);
    }

    public ResourceMonth withDays(List<ResourceDay> changed) {
        return new ResourceMonth(resourceId, month, List.copyOf(changed), findRange, loading, rulesUsed, findNotices);
    }
}
