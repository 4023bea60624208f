package raworkbench.raaim.hours;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.LoadedBids;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.raaim.Loading;
import raworkbench.raaim.RecordRules;

/** Which hours of one resource's month are loaded. Others' rows are looked at only if its own leave a doubt. */
final class LoadedHours {
    private final Loading loading;
    private final LoadedBids.Reach own;

    /** Null if every hour is loaded, or none is. */
    private final @Nullable LoadedBids fleet;

    LoadedHours(Portfolio portfolio, ResourceRecords records, MonthHours rows, RecordRules rules) {
        YearMonth month = rules.month();
        ResourceRecords imported = portfolio.asImported(records);
        boolean hourly = records.hasHourlyRows(month);
        own = hourly || imported.bids().equals(records.bids())
                ? LoadedBids.Reach.of(rows, month)
                : portfolio.importedReach(records, month);
        boolean whole = rules.bidsComplete() || own.whole();
        fleet = whole || hourly || !imported.hasBids(month) ? null : portfolio.loadedBids(month);
        Map<Market, Integer> lastLoaded = new EnumMap<>(Market.class);
        for (Market market : Market.BOTH) {
            int last = fleet != null ? fleet.lastDay(own, market) : whole || hourly ? month.lengthOfMonth() : 0;
            if (last > 0) {
                lastLoaded.put(market, last);
            }
        }
        Set<LocalDate> withoutRows = whole || !hourly
                ? Set.of()
                : TradingDay.in(month).stream()
                        .map(TradingDay::date)
                        .filter(date -> !rows.hasRowsOn(date)
                                && !portfolio.hourlyDays(month).contains(date))
                        .collect(toSet());
        loading = new Loading(lastLoaded, withoutRows, portfolio.isAtNqc(records.resourceId(), month), whole);
    }

    Loading loading() {
        return loading;
    }

    HourSet notLoaded(TradingDay day, Market market) {
        return fleet != null ? fleet.notLoaded(own, day, market) : loading.hasNoBids() ? day.allHours() : HourSet.NONE;
    }

    /** The hours of a day that an export may have left out, since no resource has a row in them. */
    HourSet withoutRows(TradingDay day, Market market) {
        return fleet == null ? HourSet.NONE : fleet.withoutRows(day, market);
    }

    /** Whether any of the day is. */
    boolean isLoaded(TradingDay day, Market market) {
        return notLoaded(day, market).count() < day.hours();
    }
}
