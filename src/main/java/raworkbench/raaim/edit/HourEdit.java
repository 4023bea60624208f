package raworkbench.raaim.edit;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.raaim.MonthChange;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;

/** An edit that is made by the hour: to an hourly table, or where no record could hold it. */
record HourEdit(Edit edit) implements MonthChange {

    /** A market in which the resource has no hours that day stays so, unless the whole day is blank. */
    @Override
    public ResourceMonth applyTo(ResourceMonth month) {
        if (!edit.touches(month.resourceId(), month.month())) {
            return month;
        }
        List<ResourceDay> days = new ArrayList<>();
        for (ResourceDay day : month.days()) {
            ResourceDay changed = day;
            for (Market market : edit.covers(day.date()) ? edit.markets() : List.<Market>of()) {
                boolean blank = day.dayAhead() == null && day.realTime() == null;
                MarketDay hours = blank ? filling(month, day.day(), market) : day.in(market);
                changed = hours == null ? changed : changed.with(market, applyTo(hours, month.range()));
            }
            days.add(changed);
        }
        return month.withDays(days);
    }

    /** What a blank day starts from, if this kind of edit fills one. */
    private @Nullable MarketDay filling(ResourceMonth month, TradingDay day, Market market) {
        List<MarketDay> known = month.days().stream()
                .flatMap(other -> Stream.ofNullable(other.in(market)))
                .toList();
        return switch (edit.kind()) {
            case SET -> known.isEmpty() ? null : MarketDay.builder(day).build();
            case PERFECT, OFFER_ALL ->
                known.stream()
                        .filter(earlier -> earlier.day().date().isBefore(day.date()))
                        .reduce((earlier, later) -> later)
                        .map(last -> last.lastShowingsOn(day))
                        .orElse(null);
            default -> null;
        };
    }

    private MarketDay applyTo(MarketDay before, OperatingRange range) {
        MarketDay.Builder hours = before.toBuilder();
        edit.slots(before.day()).forEach(slot -> new EditedHour(hours, slot, range).apply(edit));
        return hours.build();
    }
}
