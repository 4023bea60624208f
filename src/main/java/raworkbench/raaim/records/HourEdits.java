package raworkbench.raaim.records;

import static java.util.Objects.requireNonNull;

import java.util.List;
import raworkbench.raaim.Capacity;
import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;
import raworkbench.raaim.ResourceMonth;

/** What each kind of {@link Edit} does to one hour. */
final class HourEdits {
    private final MarketDay.Builder hours;
    private final int slot;
    private final long pmax;
    private final long pmin;

    HourEdits(MarketDay.Builder hours, int slot, ResourceMonth month) {
        this.hours = hours;
        this.slot = slot;
        pmax = month.pmax();
        pmin = month.pmin();
    }

    void apply(Edit edit) {
        long mw = edit.mw();
        switch (edit.kind()) {
            case SET -> {
                set(requireNonNull(edit.quantity()), mw);
                if (Quantity.SHOWN.contains(edit.quantity())) {
                    Exemption.apply(hours, slot, pmax, pmin);
                }
            }
            case ADD_SHOWING -> show(requireNonNull(edit.quantity()), mw);
            case FORCED_OUTAGE -> curtail(mw);
            case EXEMPT_OUTAGE -> {
                curtail(mw);
                exempt(mw);
            }
            case LIFT_OUTAGE -> lift(mw);
            case LIFT_EXEMPT_OUTAGE -> {
                lift(mw);
                exempt(-mw);
            }
            case CLEAR_OUTAGES ->
                List.of(Quantity.LIMIT, Quantity.GENERIC_EXEMPT, Quantity.FLEX_EXEMPT, Quantity.EXEMPT_CURTAILMENT)
                        .forEach(cleared -> set(cleared, cleared.absent()));
            case PERFECT -> perfect();
            case SUBSTITUTE -> substitute(mw);
            case BID_ECONOMICALLY -> price(Math.min(mw, Math.max(0, get(Quantity.SELF_SCHEDULE) - Math.max(0, pmin))));
            case SELF_SCHEDULE -> price(-Math.min(mw, get(Quantity.ECONOMIC)));
        }
    }

    /** Added flexible MW are bid economically as far as the offer reaches. */
    private void show(Quantity quantity, long mw) {
        long curtailment = exemptCurtailment();
        set(quantity, Math.max(0, get(quantity) + mw));
        set(Quantity.EXEMPT_CURTAILMENT, curtailment);
        Exemption.apply(hours, slot, pmax, pmin);
        if (quantity != Quantity.GENERIC && mw > 0) {
            long offered = Math.min(get(Quantity.SELF_SCHEDULE) + get(Quantity.ECONOMIC), get(Quantity.LIMIT));
            long priced = Math.max(0, offered - get(Quantity.SELF_SCHEDULE));
            long wanted = Math.min(
                    offered,
                    priced
                            + Math.min(
                                    mw,
                                    flexibleShown() - priced - Math.min(get(Quantity.CHARGING), get(Quantity.LIMIT))));
            price(wanted > priced ? get(Quantity.SELF_SCHEDULE) - (offered - wanted) : 0);
        }
    }

    /** Moves MW from the self-schedule to the economic bid. */
    private void price(long mw) {
        set(Quantity.SELF_SCHEDULE, get(Quantity.SELF_SCHEDULE) - mw);
        set(Quantity.ECONOMIC, get(Quantity.ECONOMIC) + mw);
    }

    private void curtail(long mw) {
        set(Quantity.LIMIT, Math.max(0, Math.min(get(Quantity.LIMIT), pmax) - mw));
    }

    /** A bid that was cut to fit the outage comes back with the capacity. */
    private void lift(long mw) {
        long limit = get(Quantity.LIMIT);
        if (limit != Quantity.NONE) {
            long back = Math.max(0, Math.min(mw, pmax - limit));
            if (get(Quantity.SELF_SCHEDULE) + get(Quantity.ECONOMIC) <= limit) {
                set(Quantity.ECONOMIC, get(Quantity.ECONOMIC) + back);
            }
            set(Quantity.LIMIT, limit + back >= pmax ? Quantity.NONE : limit + back);
        }
    }

    private void exempt(long mw) {
        long curtailment = Math.max(0, Math.min(pmax, exemptCurtailment() + mw));
        long flexibleExempt = mw > 0 ? get(Quantity.FLEX_EXEMPT) : 0;
        set(Quantity.GENERIC_EXEMPT, 0);
        set(Quantity.FLEX_EXEMPT, 0);
        set(Quantity.EXEMPT_CURTAILMENT, curtailment);
        Exemption.apply(hours, slot, pmax, pmin);
        set(Quantity.FLEX_EXEMPT, Math.max(flexibleExempt, get(Quantity.FLEX_EXEMPT)));
    }

    /** An hourly table gives the exempt MW but not the outage behind them. */
    private long exemptCurtailment() {
        long known = get(Quantity.EXEMPT_CURTAILMENT);
        return known > 0 || get(Quantity.GENERIC_EXEMPT) == 0
                ? known
                : Math.max(0, pmax - get(Quantity.GENERIC) + get(Quantity.GENERIC_EXEMPT));
    }

    private void perfect() {
        long economic = Math.max(pmax, get(Quantity.GENERIC));
        long exempt = get(Quantity.EXEMPT_CURTAILMENT);
        set(Quantity.SELF_SCHEDULE, 0);
        set(Quantity.ECONOMIC, economic);
        set(Quantity.CHARGING, Math.max(0, Math.max(-pmin, flexibleShown() - economic)));
        set(Quantity.LIMIT, exempt == 0 ? Quantity.NONE : pmax - exempt);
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
