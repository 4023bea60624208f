package raworkbench.raaim.edit;

import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.raaim.Bid;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.hours.DayBuilder;

/** What an edit can do to one resource's records, over hours that lie within one month. */
record EditedMonth(Portfolio portfolio, RecordRules rules, Extent extent, ResourceRecords records) {
    /** Gives an hour's new bid from the day as it is built. */
    private interface Rebid {
        Bid of(MarketDay hours, Market market, int slot, OperatingRange range);
    }

    static EditedMonth of(Portfolio portfolio, Function<YearMonth, RecordRules> rules, Extent extent) {
        return new EditedMonth(
                portfolio, rules.apply(YearMonth.from(extent.first())), extent, portfolio.get(extent.resourceId()));
    }

    EditedMonth with(ResourceRecords changed) {
        return new EditedMonth(portfolio, rules, extent, changed);
    }

    /** Whether a change to the records would not show: an hourly table lies over them, or an edit by the hour to the same thing. */
    boolean hides(HourEdit edit) {
        return records.hasHourlyRows(rules.month())
                || records.byHour().stream()
                        .anyMatch(change -> change instanceof HourEdit earlier
                                && extent.overlaps(earlier.first(), earlier.last())
                                && !Collections.disjoint(earlier.targets(), edit.targets()));
    }

    List<ResourceDay> days() {
        return extent.tradingDays().stream().map(builder()::on).toList();
    }

    /** A substitution for each span of hours, of no more than is shown on the {@link #days}, approved in advance. */
    List<Substitution> substitutions(List<ResourceDay> days, String substituteId, Capacity capacity, long mw) {
        long moved = Math.min(
                mw,
                days.stream()
                        .mapToLong(day -> day.mostShown(capacity.product()))
                        .max()
                        .orElse(0));
        return extent.spans().stream()
                .filter(span -> moved != 0)
                .map(span -> new Substitution(
                        extent.resourceId(),
                        substituteId,
                        capacity,
                        span.start(),
                        span.end(),
                        moved,
                        extent.markets(),
                        null))
                .toList();
    }

    /** Cuts these hours out of some of the outages. */
    ResourceRecords withoutOutages(Extent hours, Predicate<Outage> cleared) {
        OutageHistory outages = records.outages();
        // What is left of an outage stays known, though the cut parts it from its first row.
        Set<String> cut = hours.spans().stream()
                .flatMap(span -> outages.between(span.start(), span.end()).stream())
                .filter(cleared)
                .map(Outage::name)
                .collect(toSet());
        List<Outage> left = IntStream.range(0, outages.all().size())
                .mapToObj(
                        at -> (cut.contains(outages.all().get(at).name()) ? outages.asKnown() : outages.all()).get(at))
                .toList();
        for (Extent.Span span : hours.spans()) {
            left = left.stream()
                    .flatMap(outage -> outage.overlaps(span.start(), span.end()) && cleared.test(outage)
                            ? outside(outage, span)
                            : Stream.of(outage))
                    .toList();
        }
        return records.withOutages(outages.replacedBy(left.stream()));
    }

    private static Stream<Outage> outside(Outage outage, Extent.Span span) {
        Instant end = outage.end();
        return Stream.concat(
                outage.start().isBefore(span.start())
                        ? Stream.of(outage.part(outage.start(), span.start()))
                        : Stream.empty(),
                end == null || end.isAfter(span.end()) ? Stream.of(outage.part(span.end(), end)) : Stream.empty());
    }

    /** Flexible MW that the resource was given are bid economically, as far as its offer reaches. */
    ResourceRecords covering(Capacity capacity, long mw) {
        Rebid covered = (hours, market, slot, range) ->
                Bid.in(hours, slot).covering(mw, hours.flexibleShown(slot), hours.get(Quantity.LIMIT, slot), range);
        return capacity == Capacity.GENERIC ? records : rebidDays(covered);
    }

    /** Gives back the bids that were cut to fit outages which the changed records no longer have. */
    ResourceRecords restoreBids(ResourceRecords changed) {
        DayBuilder builder = builder();
        Map<TradingDay, ResourceDay> was = new HashMap<>();
        return with(changed).rebidDays((hours, market, slot, range) -> {
            MarketDay old = was.computeIfAbsent(hours.day(), builder::on).in(market);
            Bid bid = Bid.in(hours, slot);
            return old == null
                    ? bid
                    : bid.restored(old.get(Quantity.LIMIT, slot), hours.get(Quantity.LIMIT, slot), range);
        });
    }

    /** Bids on the days that are loaded, so a long-start unit is taken as committed. The others offer all by themselves. */
    ResourceRecords offerAll() {
        DayBuilder builder = builder();
        Bid all = Bid.ofAll(builder.range());
        MonthHours rows = records.bids().in(rules.month());
        Map<DayKey, MarketDay> days = new HashMap<>();
        for (TradingDay day : extent.tradingDays()) {
            for (Market market : extent.markets()) {
                MarketDay given = rows.get(day.date(), market);
                if (given != null || builder.isLoaded(day, market) || builder.isLoaded(day, Market.DA)) {
                    MarketDay.Builder hours =
                            given == null ? MarketDay.builder(day) : given.without(Quantity.BID_SOURCES).toBuilder();
                    extent.slots(day).forEach(slot -> all.writeTo(hours, slot));
                    days.put(new DayKey(day.date(), market), hours.build());
                }
            }
        }
        return records.withBids(rules.month(), days);
    }

    ResourceRecords rebid(BiFunction<Bid, OperatingRange, Bid> change) {
        return rebidDays((hours, market, slot, range) -> change.apply(Bid.in(hours, slot), range));
    }

    /** Writes again each day whose bids change. A market in which the resource is not assessed that day gets no bids. */
    private ResourceRecords rebidDays(Rebid change) {
        DayBuilder builder = builder();
        Map<DayKey, MarketDay> days = new HashMap<>();
        for (TradingDay day : extent.tradingDays()) {
            ResourceDay built = builder.on(day);
            for (Market market : extent.markets()) {
                MarketDay hours = built.in(market);
                if (hours != null) {
                    rebidHours(hours, built.basis().bids().get(market), market, builder.range(), change)
                            .ifPresent(bids -> days.put(new DayKey(day.date(), market), bids));
                }
            }
        }
        return records.withBids(rules.month(), days);
    }

    /** The hours that do not change keep their rows as they were given. */
    private Optional<MarketDay> rebidHours(
            MarketDay hours, @Nullable MarketDay given, Market market, OperatingRange range, Rebid change) {
        MarketDay.Builder changed = null;
        for (int slot : extent.slots(hours.day()).toArray()) {
            Bid bid = change.of(hours, market, slot, range);
            if (!bid.equals(Bid.in(hours, slot))) {
                changed =
                        changed != null ? changed : given == null ? MarketDay.builder(hours.day()) : given.toBuilder();
                changed.setHour(slot, Quantity::absent);
                bid.writeTo(changed, slot);
            }
        }
        return Optional.ofNullable(changed).map(MarketDay.Builder::build);
    }

    private DayBuilder builder() {
        return new DayBuilder(portfolio, records, rules);
    }
}
