package raworkbench.raaim.edit;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.raaim.MonthChange;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;

/**
 * A change to some hours of one resource. It is made to the records where they can hold it. Otherwise it lies over the
 * hours once they are built, as it always does in an hourly table.
 */
public sealed interface HourEdit extends Edit, MonthChange
        permits SetValue, BidEdit, OutageEdit, OutageEdit.Lift, ShowingEdit {
    /** The kinds of record that an edit can change. */
    enum Target {
        SHOWINGS,
        OUTAGES,
        BIDS
    }

    Set<Target> targets();

    /** The same change to other hours. */
    HourEdit over(Extent other);

    /** Makes it to the records, for an edit within one month. It is empty if no record could hold it. */
    Optional<ResourceRecords> onRecords(EditedMonth month);

    void onHour(EditedHour hour);

    /** What a blank day of an hourly table starts from, given the market's other days. Most edits leave it blank. */
    default @Nullable MarketDay filling(TradingDay day, List<MarketDay> known) {
        return null;
    }

    /** An outage can reach beyond its own days, as when it decides when a substitution was approved. */
    @Override
    default boolean reaches(ResourceDay day) {
        return extent().covers(day.date())
                || (targets().contains(Target.OUTAGES) && !targets().contains(Target.SHOWINGS));
    }

    @Override
    default Portfolio applyTo(Portfolio portfolio, Function<YearMonth, RecordRules> rules) {
        Portfolio changed = portfolio;
        for (Extent part : extent().byMonth()) {
            EditedMonth month = EditedMonth.of(changed, rules, part);
            HourEdit edit = over(part);
            Optional<ResourceRecords> made = month.hides(edit) ? Optional.empty() : edit.onRecords(month);
            changed = changed.with(made.orElseGet(() -> month.records().changedByHour(edit)));
        }
        return changed;
    }

    /** Makes it by the hour. A market in which the resource has no hours that day stays so, unless the whole day is blank. */
    @Override
    default ResourceMonth applyTo(ResourceMonth month) {
        if (!touches(month.resourceId(), month.month())) {
            return month;
        }
        List<ResourceDay> days = new ArrayList<>();
        for (ResourceDay day : month.days()) {
            ResourceDay changed = day;
            for (Market market : extent().covers(day.date()) ? extent().markets() : List.<Market>of()) {
                MarketDay before = day.isBlank() ? filling(day.day(), daysIn(month, market)) : day.in(market);
                if (before != null) {
                    MarketDay.Builder hours = before.toBuilder();
                    extent().slots(day.day()).forEach(slot -> onHour(new EditedHour(hours, slot, month.range())));
                    changed = changed.with(market, hours.build());
                }
            }
            days.add(changed);
        }
        return month.withDays(days);
    }

    private static List<MarketDay> daysIn(ResourceMonth month, Market market) {
        return month.days().stream()
                .flatMap(day -> Stream.ofNullable(day.in(market)))
                .toList();
    }
}
