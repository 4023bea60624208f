package raworkbench.core.fleet.hours;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;

/** One resource's rows of a table of hours, in one month. */
public final class MonthHours {
    public static final int DAYS_IN_MARKETS = 62;
    public static final MonthHours NONE = new MonthHours(new MarketDay[DAYS_IN_MARKETS]);

    private final @Nullable MarketDay[] days;

    /** The last change that was mapped over it, and the result. A search builds one month thousands of times. */
    private volatile Map.@Nullable Entry<UnaryOperator<MarketDay>, MonthHours> mapped;

    /** Takes the days, each at its {@link #index}. */
    public MonthHours(@Nullable MarketDay[] days) {
        this.days = days;
    }

    public static int index(LocalDate date, Market market) {
        return 2 * (date.getDayOfMonth() - 1) + market.ordinal();
    }

    public @Nullable MarketDay get(LocalDate date, Market market) {
        return days[index(date, market)];
    }

    public NavigableMap<DayKey, MarketDay> byDay() {
        NavigableMap<DayKey, MarketDay> byDay = new TreeMap<>();
        for (int i = 0; i < days.length; i++) {
            MarketDay day = days[i];
            if (day != null) {
                byDay.put(new DayKey(day.day().date(), Market.BOTH.get(i % 2)), day);
            }
        }
        return byDay;
    }

    /** Whether it has every hour of the month in both markets. */
    public boolean isWhole(YearMonth month) {
        for (int at = 0; at < 2 * month.lengthOfMonth(); at++) {
            MarketDay day = days[at];
            if (day == null || day.given().count() < day.day().hours()) {
                return false;
            }
        }
        return true;
    }

    public boolean hasRowsOn(LocalDate date) {
        return get(date, Market.DA) != null || get(date, Market.RT) != null;
    }

    /** The change must be pure, and equal only to one that does the same. */
    public MonthHours map(UnaryOperator<MarketDay> change) {
        Map.Entry<UnaryOperator<MarketDay>, MonthHours> known = mapped;
        if (known != null && known.getKey().equals(change)) {
            return known.getValue();
        }
        @Nullable MarketDay[] changed = days.clone();
        for (int at = 0; at < days.length; at++) {
            MarketDay day = days[at];
            changed[at] = day == null ? null : change.apply(day);
        }
        MonthHours result = new MonthHours(changed);
        mapped = Map.entry(change, result);
        return result;
    }

    public Stream<MarketDay> days() {
        return Arrays.stream(days).filter(Objects::nonNull);
    }

    /** Returns a copy in which these days replace its own. */
    public MonthHours with(Map<DayKey, MarketDay> others) {
        @Nullable MarketDay[] changed = days.clone();
        others.forEach((key, day) -> changed[index(key.date(), key.market())] = day);
        return new MonthHours(changed);
    }
}
