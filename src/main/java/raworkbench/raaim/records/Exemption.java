package raworkbench.raaim.records;

import raworkbench.raaim.MarketDay;
import raworkbench.raaim.Quantity;

/** The shown MW that exempt outages relieve. Tariff 40.9.4(a)(4). */
final class Exemption {
    private Exemption() {}

    /** Sets an hour's exempt MW from its showings and its exempt curtailment. */
    static void apply(MarketDay.Builder day, int slot, long pmax, long pmin) {
        long curtailment = day.get(Quantity.EXEMPT_CURTAILMENT, slot);
        if (curtailment == 0) {
            return;
        }
        long left = pmax - curtailment;
        // Storage is flexible over its charging range too, and the outage narrows that range alike.
        long flexibleLeft = left + Math.min(Math.max(0, -pmin), left);
        long flexibleShown =
                day.get(Quantity.FLEX1, slot) + day.get(Quantity.FLEX2, slot) + day.get(Quantity.FLEX3, slot);
        day.set(Quantity.GENERIC_EXEMPT, slot, Math.max(0, day.get(Quantity.GENERIC, slot) - left));
        day.set(Quantity.FLEX_EXEMPT, slot, Math.max(0, flexibleShown - flexibleLeft));
    }
}
