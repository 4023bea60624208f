package raworkbench.raaim.cost;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import raworkbench.core.Market;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Bid;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.MonthChange;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.edit.Assessor;
import raworkbench.raaim.hours.CondensedOutages;

/** Takes one item out of a month's records, offers its MW, and assesses the changed records as imported ones are. */
final class Mending {
    /** Changes one hour of a day as it was built. */
    private interface HourFix {
        void apply(DayHours day, Market market, MarketDay hours, int slot, MarketDay.Builder fixed);
    }

    private final Assessor assessor;
    private final Assessment month;
    private final OperatingRange range;
    private final ResourceRecords records;
    private final CondensedOutages outages;

    Mending(Assessor assessor, Assessment month) {
        this.assessor = assessor;
        this.month = month;
        range = month.input().range();
        YearMonth yearMonth = month.input().month();
        ResourceRecords all =
                assessor.portfolio().get(month.input().resourceId()).unpacked(yearMonth);
        // A year's report has thousands of rows for some resources. Those of other months matter only to a
        // substitution's approval.
        records = all.substitutions().isEmpty()
                ? all.withOutages(all.outages().replacedBy(all.outages().in(yearMonth).stream()))
                : all;
        outages = CondensedOutages.of(records, month.rules().forRecords());
    }

    Money chargeWithout(Losses.Loss loss, MonthLine line) {
        Outage outage = loss.outage();
        return (outage == null ? withoutRun(loss, line) : withoutOutage(outage.name(), line)).charge(line.product());
    }

    /** Its exempt rows stay, since they are no part of what it cost. */
    private Assessment withoutOutage(String name, MonthLine line) {
        Predicate<Outage> exempt =
                row -> line.exempts() && month.rules().forRecords().exempts(row);
        List<Outage> rows = outages.named(name);
        List<Outage> dropped = rows.stream().filter(exempt.negate()).toList();
        ResourceRecords without = records.withOutages(
                outages.replacing(Map.of(name, rows.stream().filter(exempt).toList()))
                        .history());
        Predicate<LocalDate> touched = date -> {
            TradingDay day = month.day(date).day();
            return dropped.stream().anyMatch(row -> row.overlaps(day.start(), day.end()));
        };
        Assessment lifted = assess(without, touched);
        if (month.input().loading().hasNoBids()) {
            return lifted;
        }
        return fixed(without, touched, lifted, (day, market, hours, slot, fixed) -> {
            MarketDay was = month.day(day.date()).input().in(market);
            if (was != null) {
                withMwBack(Bid.in(hours, slot), was.get(Quantity.LIMIT, slot), hours.get(Quantity.LIMIT, slot))
                        .writeTo(fixed, slot);
            }
        });
    }

    /** Both markets are mended on the run's days, or the other one would count instead. */
    private Assessment withoutRun(Losses.Loss loss, MonthLine line) {
        Product product = line.product();
        Set<LocalDate> dates = loss.days().stream().map(LostDay::date).collect(Collectors.toSet());
        return fixed(records, dates::contains, month, (day, market, hours, slot, fixed) -> {
            Shortfall shortfall = Shortfall.of(day, market, hours, slot, product, range);
            Bid bid = Bid.in(hours, slot);
            long limit = hours.get(Quantity.LIMIT, slot);
            if (loss.kind() == Cost.Origin.OUTAGE && shortfall.outage() > 0) {
                long lifted = limit
                        + Math.round(HourOutages.of(day.input(), market, hours, slot, range.pmax(), line.exempts())
                                .unrecorded());
                fixed.set(Quantity.LIMIT, slot, lifted >= range.pmax() ? Quantity.NONE : lifted);
                withMwBack(bid, limit, lifted).writeTo(fixed, slot);
            } else if (loss.kind() == Cost.Origin.SELF_SCHEDULED && shortfall.selfScheduled() > 0) {
                bid.priced(shortfall.selfScheduled() + Math.max(0, bid.selfSchedule() - limit), range)
                        .writeTo(fixed, slot);
            } else if (loss.kind() == Cost.Origin.NOT_OFFERED && shortfall.notOffered() > 0) {
                // Flexible MW are met first, so generic MW are all met only by the whole offer.
                (product.shownAs() == Product.GENERIC
                                ? Shortfall.wholeOffer(bid, range)
                                : withMorePriced(bid, shortfall.notOffered(), limit))
                        .writeTo(fixed, slot);
            }
        });
    }

    /** Adds the MW that a higher limit gives back to as much of the bid as the lower limit let count. */
    private Bid withMwBack(Bid bid, long limitBefore, long limitAfter) {
        long scheduled = Math.min(bid.selfSchedule(), limitBefore);
        Bid back = new Bid(
                        scheduled,
                        Math.min(bid.economic(), limitBefore - scheduled),
                        Math.min(bid.charging(), limitBefore))
                .restored(limitBefore, limitAfter, range);
        long selfSchedule = Math.max(bid.selfSchedule(), bid.economic() > 0 ? 0 : back.selfSchedule());
        long top = Math.max(bid.selfSchedule() + bid.economic(), back.selfSchedule() + back.economic());
        return new Bid(selfSchedule, top - selfSchedule, Math.max(bid.charging(), back.charging()));
    }

    /** Offers up to this many more MW with a price: above the bid as far as there is room, and then as charging. */
    private Bid withMorePriced(Bid bid, long mw, long limit) {
        Bid whole = Shortfall.wholeOffer(bid, range);
        long scheduled = Math.max(bid.selfSchedule(), whole.selfSchedule());
        long room = Math.min(whole.selfSchedule() + whole.economic(), limit) - scheduled - bid.economic();
        long above = Math.max(0, Math.min(mw, room));
        return new Bid(scheduled, bid.economic() + above, Math.min(whole.charging(), bid.charging() + mw - above));
    }

    /** Assesses the records with some of their built days fixed. */
    private Assessment fixed(ResourceRecords from, Predicate<LocalDate> dates, Assessment built, HourFix fix) {
        Map<DayKey, MarketDay> changed = new HashMap<>();
        for (DayHours day :
                built.days().stream().filter(each -> dates.test(each.date())).toList()) {
            for (Market market : Market.BOTH) {
                MarketDay hours = day.input().in(market);
                if (hours != null) {
                    MarketDay.Builder fixed = hours.toBuilder();
                    hours.given().slots().forEach(slot -> fix.apply(day, market, hours, slot, fixed));
                    changed.put(new DayKey(day.date(), market), fixed.build());
                }
            }
        }
        return assess(with(from, changed), dates);
    }

    /** Builds only the changed days again, unless a substitution's approval may hang on an outage of other days. */
    private Assessment assess(ResourceRecords changed, Predicate<LocalDate> dates) {

        return assessor.with(changed)
                .againOn(month, day -> !changed.substitutions().isEmpty() || dates.test(day.date()));
    }

    /** The days become rows of bids. An hourly table, and a month with typed cells, can be changed only by the hour. */
    private ResourceRecords with(ResourceRecords from, Map<DayKey, MarketDay> days) {
        YearMonth yearMonth = month.input().month();
        if (from.hasHourlyRows(yearMonth) || !from.byHour().isEmpty()) {
            MonthChange change = built -> built.withDays(built.days().stream()
                    .map(day -> replaced(replaced(day, Market.DA, days), Market.RT, days))
                    .toList());
            return from.changedByHour(change);
        }
        Map<DayKey, MarketDay> bids = new HashMap<>();
        days.forEach((key, hours) -> bids.put(key, Bid.day(hours.day(), slot -> Bid.in(hours, slot))));
        return from.withBids(yearMonth, bids);
    }

    private static ResourceDay replaced(ResourceDay day, Market market, Map<DayKey, MarketDay> days) {
        return day.with(market, days.getOrDefault(new DayKey(day.date(), market), day.in(market)));
    }
}
