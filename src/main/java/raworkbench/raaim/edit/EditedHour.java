package raworkbench.raaim.edit;

import static java.util.Objects.requireNonNull;

import java.util.List;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Bid;
import raworkbench.raaim.OperatingRange;

/** What each kind of {@link Edit} does to one hour. The market rules that it needs are {@link Bid}'s and {@link OperatingRange}'s. */
record EditedHour(MarketDay.Builder hours, int slot, OperatingRange range) {

    void apply(Edit edit) {
        long mw = edit.mw();
        switch (edit.kind()) {
            case SET -> {
                Quantity quantity = requireNonNull(edit.quantity());
                set(quantity, mw);
                if (Quantity.SHOWN.contains(quantity)) {
                    exemptAgain();
                }
            }
            case ADD_SHOWING -> show(requireNonNull(edit.quantity()), mw);
            case SUBSTITUTE -> substitute(mw);
            case FORCED_OUTAGE -> curtail(mw);
            case EXEMPT_OUTAGE -> {
                curtail(mw);
                exempt(mw);
            }
            case LIFT_OUTAGE -> lift(mw);
            case LIFT_EXEMPT_OUTAGE, END_OUTAGES -> {
                long lifted = edit.kind() == Edit.Kind.END_OUTAGES ? range.pmax() : mw;
                lift(lifted);
                exempt(-lifted);
            }
            case CLEAR_OUTAGES ->
                List.of(Quantity.LIMIT, Quantity.GENERIC_EXEMPT, Quantity.FLEX_EXEMPT, Quantity.EXEMPT_CURTAILMENT)
                        .forEach(cleared -> set(cleared, cleared.absent()));
            case FORGET_OUTAGES -> keepOnlyExemptOutages();
            case OFFER_ALL -> offerAll();
            case OFFER_MORE ->
                bid().raised(mw, edit.capacity().product(), range).writeTo(hours, slot);
            case PERFECT -> {
                keepOnlyExemptOutages();
                offerAll();
            }
            case BID_ECONOMICALLY -> bid().priced(mw, range).writeTo(hours, slot);
            case SELF_SCHEDULE -> bid().selfScheduled(mw).writeTo(hours, slot);
            case DROP_BIDS -> Bid.NONE.writeTo(hours, slot);
            case MOVE_OUTAGE, MOVE_SHOWING, AMENDMENT ->
                throw new IllegalStateException(edit.kind() + " is never made by the hour");
        }
    }

    private void show(Quantity quantity, long mw) {
        long curtailment = exemptCurtailment();
        set(quantity, Math.max(0, get(quantity) + mw));
        set(Quantity.EXEMPT_CURTAILMENT, curtailment);
        exemptAgain();
        if (quantity != Quantity.GENERIC && mw > 0) {
            bid().covering(mw, flexibleShown(), get(Quantity.LIMIT), range).writeTo(hours, slot);
        }
    }

    private void substitute(long mw) {
        show(Quantity.GENERIC, -mw);
        long left = mw;
        for (Capacity category : Capacity.FLEXIBLE) {
            long moved = Math.min(left, get(category.shown()));
            show(category.shown(), -moved);
            left -= moved;
        }
    }

    private void curtail(long mw) {
        set(Quantity.LIMIT, Math.max(0, Math.min(get(Quantity.LIMIT), range.pmax()) - mw));
    }

    private void lift(long mw) {
        long limit = get(Quantity.LIMIT);
        if (limit != Quantity.NONE) {
            long lifted = limit + mw >= range.pmax() ? Quantity.NONE : limit + mw;
            bid().restored(limit, lifted, range).writeTo(hours, slot);
            set(Quantity.LIMIT, lifted);
        }
    }

    private void exempt(long mw) {
        long curtailment = Math.max(0, Math.min(range.pmax(), exemptCurtailment() + mw));
        long flexibleExempt = mw > 0 ? get(Quantity.FLEX_EXEMPT) : 0;
        set(Quantity.GENERIC_EXEMPT, 0);
        set(Quantity.FLEX_EXEMPT, 0);
        set(Quantity.EXEMPT_CURTAILMENT, curtailment);
        exemptAgain();
        set(Quantity.FLEX_EXEMPT, Math.max(flexibleExempt, get(Quantity.FLEX_EXEMPT)));
    }

    /** Exempt MW that an hourly table gives with no outage behind them stay as they are. */
    private void exemptAgain() {
        long curtailment = get(Quantity.EXEMPT_CURTAILMENT);
        if (curtailment > 0) {
            set(Quantity.GENERIC_EXEMPT, range.exemptGeneric(get(Quantity.GENERIC), curtailment));
            set(Quantity.FLEX_EXEMPT, range.exemptFlexible(flexibleShown(), curtailment));
        }
    }

    /** An hourly table gives the exempt MW but not the outage behind them. */
    private long exemptCurtailment() {
        long known = get(Quantity.EXEMPT_CURTAILMENT);
        return known > 0 || get(Quantity.GENERIC_EXEMPT) == 0
                ? known
                : Math.max(0, range.pmax() - get(Quantity.GENERIC) + get(Quantity.GENERIC_EXEMPT));
    }

    private void keepOnlyExemptOutages() {
        long exempt = get(Quantity.EXEMPT_CURTAILMENT);
        set(Quantity.LIMIT, exempt == 0 ? Quantity.NONE : range.pmax() - exempt);
    }

    private void offerAll() {
        Bid.ofAll(range).writeTo(hours, slot);
    }

    private Bid bid() {
        return Bid.in(hours, slot);
    }

    private long flexibleShown() {
        return get(Quantity.FLEX1) + get(Quantity.FLEX2) + get(Quantity.FLEX3);
    }

    private long get(Quantity quantity) {
        return hours.get(quantity, slot);
    }

    private void set(Quantity quantity, long value) {
        hours.set(quantity, slot, value);
    }
}
