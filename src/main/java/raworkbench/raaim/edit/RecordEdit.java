package raworkbench.raaim.edit;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.hours.DayKey;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.MonthHours;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.raaim.Bid;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.hours.DayBuilder;

/** One month's part of an edit, made to a resource's records. */
final class RecordEdit {
    /** Gives an hour's new bid from the day as it is built. */
    private interface Rebid {
        Bid of(MarketDay hours, Market market, int slot, OperatingRange range);
    }

    private final Portfolio portfolio;
    private final RecordRules rules;
    private final Edit edit;

    RecordEdit(Portfolio portfolio, RecordRules rules, Edit edit) {
        this.portfolio = portfolio;
        this.rules = rules;
        this.edit = edit;
    }

    /**
     * Whether it has to be made by the hour: because the month is an hourly table, because no record could hold it, or
     * because it follows such an edit to the same thing, which would otherwise hide it.
     */
    boolean isByHour(ResourceRecords records) {
        return records.hasHourlyRows(rules.month())
                || !fitsRecords(records)
                || records.byHour().stream()
                        .anyMatch(change -> change instanceof HourEdit earlier && isHiddenBy(earlier.edit()));
    }

    private boolean isHiddenBy(Edit earlier) {
        return !earlier.last().isBefore(edit.first())
                && !earlier.first().isAfter(edit.last())
                && !Collections.disjoint(earlier.subjects(), edit.subjects());
    }

    /** A showing is for whole days, and neither it nor an outage is for one market alone. */
    private boolean fitsRecords(ResourceRecords records) {
        boolean bothMarkets = edit.markets().size() > 1;
        return switch (edit.kind()) {
            case SET ->
                Quantity.BID.contains(edit.quantity())
                        || (Quantity.SHOWN.contains(edit.quantity())
                                && edit.isAllDay()
                                && bothMarkets
                                && !isSubstituted(records));
            case ADD_SHOWING, MOVE_SHOWING -> edit.isAllDay() && bothMarkets;
            case FORCED_OUTAGE, EXEMPT_OUTAGE, CLEAR_OUTAGES, PERFECT, FORGET_OUTAGES, END_OUTAGES, MOVE_OUTAGE ->
                bothMarkets;
            case LIFT_OUTAGE, LIFT_EXEMPT_OUTAGE -> false;
            case SUBSTITUTE, BID_ECONOMICALLY, SELF_SCHEDULE, OFFER_ALL, OFFER_MORE, DROP_BIDS, AMENDMENT -> true;
        };
    }

    /** A value that is set is the one left after substitutions, which no showing can say. */
    private boolean isSubstituted(ResourceRecords records) {
        return records.substitutions().stream()
                .anyMatch(moved -> moved.overlaps(
                        Pacific.startOf(edit.first()),
                        Pacific.startOf(edit.last().plusDays(1))));
    }

    /** For an edit that concerns one resource. */
    ResourceRecords applyTo(ResourceRecords records) {
        if (isByHour(records)) {
            return records.changedByHour(new HourEdit(edit));
        }
        OutageHistory outages = records.outages();
        long mw = edit.mw();
        return switch (edit.kind()) {
            case SET ->
                Quantity.SHOWN.contains(edit.quantity())
                        ? records.withShowings(ShowingEdits.set(records.showings(), edit))
                        : rebid(
                                records,
                                (hours, market, slot, range) ->
                                        Bid.in(hours, slot).with(requireNonNull(edit.quantity()), mw));
            case ADD_SHOWING ->
                mw < 0
                        ? records.withShowings(ShowingEdits.withdraw(records.showings(), edit, -mw)
                                .kept())
                        : show(records, List.of(ShowingEdits.added(edit)));
            case SUBSTITUTE -> records.withMoreSubstitutions(substitutions(records));
            case FORCED_OUTAGE, EXEMPT_OUTAGE -> records.withOutages(OutageEdits.add(outages, edit));
            case CLEAR_OUTAGES -> records.withOutages(OutageEdits.clear(outages, edit, outage -> true));
            case END_OUTAGES ->
                restoreBids(records, records.withOutages(OutageEdits.clear(outages, edit, outage -> true)));
            case FORGET_OUTAGES -> records.withOutages(OutageEdits.forget(outages, edit));
            case PERFECT ->
                offerAll(records.withOutages(OutageEdits.clear(outages, edit, outage -> !rules.exempts(outage))));
            case OFFER_ALL -> offerAll(records);
            case OFFER_MORE ->
                rebid(
                        records,
                        (hours, market, slot, range) ->
                                Bid.in(hours, slot).raised(mw, edit.capacity().product(), range));
            case BID_ECONOMICALLY ->
                rebid(
                        records,
                        (hours, market, slot, range) -> Bid.in(hours, slot).priced(mw, range));
            case SELF_SCHEDULE ->
                rebid(
                        records,
                        (hours, market, slot, range) -> Bid.in(hours, slot).selfScheduled(mw));
            case DROP_BIDS -> rebid(records, (hours, market, slot, range) -> Bid.NONE);
            case LIFT_OUTAGE, LIFT_EXEMPT_OUTAGE, MOVE_OUTAGE, MOVE_SHOWING, AMENDMENT ->
                throw new IllegalStateException(edit.kind() + " is not made here");
        };
    }

    List<Substitution> substitutions(ResourceRecords records) {
        return ShowingEdits.substitutions(
                edit, edit.tradingDays().stream().map(builder(records)::on).toList());
    }

    ResourceRecords show(ResourceRecords records, List<Showing> more) {
        return coverFlexible(records.withMoreShowings(more));
    }

    /** Flexible MW that the edit gave a resource are bid economically, as far as its offer reaches. */
    ResourceRecords coverFlexible(ResourceRecords records) {
        return edit.quantity() == Quantity.GENERIC
                ? records
                : rebid(
                        records,
                        (hours, market, slot, range) -> Bid.in(hours, slot)
                                .covering(
                                        edit.mw(), hours.flexibleShown(slot), hours.get(Quantity.LIMIT, slot), range));
    }

    /** Gives back the bids that were cut to fit outages which are no longer there. */
    ResourceRecords restoreBids(ResourceRecords before, ResourceRecords after) {
        DayBuilder builder = builder(before);
        Map<TradingDay, ResourceDay> was = new HashMap<>();
        return rebid(after, (hours, market, slot, range) -> {
            MarketDay old = was.computeIfAbsent(hours.day(), builder::on).in(market);
            Bid bid = Bid.in(hours, slot);
            return old == null
                    ? bid
                    : bid.restored(old.get(Quantity.LIMIT, slot), hours.get(Quantity.LIMIT, slot), range);
        });
    }

    /** Bids on the days that are loaded, so a long-start unit is taken as committed. The others offer all by themselves. */
    private ResourceRecords offerAll(ResourceRecords records) {
        DayBuilder builder = builder(records);
        Bid all = Bid.ofAll(builder.range());
        MonthHours rows = records.bids().in(rules.month());
        Map<DayKey, MarketDay> days = new HashMap<>();
        for (TradingDay day : edit.tradingDays()) {
            for (Market market : edit.markets()) {
                MarketDay given = rows.get(day.date(), market);
                if (given != null || builder.isLoaded(day, market) || builder.isLoaded(day, Market.DA)) {
                    MarketDay.Builder hours =
                            given == null ? MarketDay.builder(day) : given.without(Quantity.BID_SOURCES).toBuilder();
                    edit.slots(day).forEach(slot -> all.writeTo(hours, slot));
                    days.put(new DayKey(day.date(), market), hours.build());
                }
            }
        }
        return records.withBids(rules.month(), days);
    }

    /** Writes again each day whose bids change. A market in which the resource is not assessed that day gets no bids. */
    private ResourceRecords rebid(ResourceRecords records, Rebid change) {
        DayBuilder builder = builder(records);
        Map<DayKey, MarketDay> days = new HashMap<>();
        for (TradingDay day : edit.tradingDays()) {
            ResourceDay built = builder.on(day);
            for (Market market : edit.markets()) {
                MarketDay hours = built.in(market);
                if (hours != null) {
                    rebid(hours, built.basis().bids().get(market), market, builder.range(), change)
                            .ifPresent(bids -> days.put(new DayKey(day.date(), market), bids));
                }
            }
        }
        return records.withBids(rules.month(), days);
    }

    /** The hours that do not change keep their rows as they were given. */
    private Optional<MarketDay> rebid(
            MarketDay hours, @Nullable MarketDay given, Market market, OperatingRange range, Rebid change) {
        MarketDay.Builder changed = null;
        for (int slot : edit.slots(hours.day()).toArray()) {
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

    private DayBuilder builder(ResourceRecords records) {
        return new DayBuilder(portfolio, records, rules);
    }
}
