package raworkbench.raaim.edit;

import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.Bid;
import raworkbench.raaim.OperatingRange;

/** What an edit can do to one hour. The market rules that it needs are {@link Bid}'s and {@link OperatingRange}'s. */
record EditedHour(MarketDay.Builder hours, int slot, OperatingRange range) {

    void show(Capacity capacity, long mw) {
        long curtailment = exemptCurtailment();
        set(capacity.shown(), Math.max(0, get(capacity.shown()) + mw));
        set(Quantity.EXEMPT_CURTAILMENT, curtailment);
        exemptAgain();
        if (capacity != Capacity.GENERIC && mw > 0) {
            bid().covering(mw, flexibleShown(), get(Quantity.LIMIT), range).writeTo(hours, slot);
        }
    }

    void curtail(long mw) {
        set(Quantity.LIMIT, Math.max(0, Math.min(get(Quantity.LIMIT), range.pmax()) - mw));
    }

    void lift(long mw) {
        long limit = get(Quantity.LIMIT);
        if (limit != Quantity.NONE) {
            long lifted = limit + mw >= range.pmax() ? Quantity.NONE : limit + mw;
            bid().restored(limit, lifted, range).writeTo(hours, slot);
            set(Quantity.LIMIT, lifted);
        }
    }

    void exempt(long mw) {
        long curtailment = Math.max(0, Math.min(range.pmax(), exemptCurtailment() + mw));
        long flexibleExempt = mw > 0 ? get(Quantity.FLEX_EXEMPT) : 0;
        set(Quantity.GENERIC_EXEMPT, 0);
        set(Quantity.FLEX_EXEMPT, 0);
        set(Quantity.EXEMPT_CURTAILMENT, curtailment);
        exemptAgain();
        set(Quantity.FLEX_EXEMPT, Math.max(flexibleExempt, get(Quantity.FLEX_EXEMPT)));
    }

    /** Exempt MW that an hourly table gives with no outage behind them stay as they are. */
    void exemptAgain() {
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

    void keepOnlyExemptOutages() {
        long exempt = get(Quantity.EXEMPT_CURTAILMENT);
        set(Quantity.LIMIT, exempt == 0 ? Quantity.NONE : range.pmax() - exempt);
    }

    void offer(Bid bid) {
        bid.writeTo(hours, slot);
    }

    Bid bid() {
        return Bid.in(hours, slot);
    }

    private long flexibleShown() {
        return get(Quantity.FLEX1) + get(Quantity.FLEX2) + get(Quantity.FLEX3);
    }

    long get(Quantity quantity) {
        return hours.get(quantity, slot);
    }

    void set(Quantity quantity, long value) {
        hours.set(quantity, slot, value);
    }
}
