package raworkbench.raaim;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.fleet.Market;
import raworkbench.core.rules.RuleKey;

/**
 * Everything that an assessment reads. MW are millionths.
 *
 * @param days every day of the month, in order
 * @param pmax the known Pmax, or the largest showing in its place
 * @param estimate whether bids were assumed for want of any
 * @param restsOn the rules that went into the hours
 */
public record ResourceMonth(
        String resourceId,
        YearMonth month,
        List<ResourceDay> days,
        long pmax,
        long pmin,
        boolean estimate,
        Set<RuleKey<?>> restsOn,
        List<Notice> notices) {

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

    public ResourceMonth withDays(List<ResourceDay> changed) {
        return new ResourceMonth(resourceId, month, List.copyOf(changed), pmax, pmin, estimate, restsOn, notices);
    }
}
