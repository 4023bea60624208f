package raworkbench.raaim.hours;

import java.util.ArrayList;
import java.util.List;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.raaim.OperatingRange;
import raworkbench.raaim.ResourceDay;

/** Warns of bids that do not fit the resource. They are assessed as given, but most likely a column means something else. */
final class BidDoubts {
    /** Bids and Pmax are both rounded to hundredths. */
    private static final long ROUNDING = Mw.ONE / 50;

    private BidDoubts() {}

    /** {@code subject} names the resource and month. */
    static List<Notice> of(String subject, List<ResourceDay> days, OperatingRange range) {
        long mostOffered = 0;
        long leastScheduled = range.slowPmin();
        for (ResourceDay day : days) {
            for (Market market : Market.BOTH) {
                MarketDay hours = day.in(market);
                if (hours == null || isPlainlyPossible(hours, range)) {
                    continue;
                }
                for (int slot = 0; slot < day.day().hours(); slot++) {
                    long scheduled = hours.get(Quantity.SELF_SCHEDULE, slot);
                    long economic = hours.get(Quantity.ECONOMIC, slot);
                    mostOffered = Math.max(mostOffered, scheduled + economic);
                    if (scheduled < leastScheduled
                            && economic > 0
                            && (hours.flexibleShown(slot) > 0 || scheduled + economic == range.pricedRange())) {
                        leastScheduled = scheduled;
                    }
                }
            }
        }

        List<Notice> notices = new ArrayList<>();
        // A battery's regulation can span its charging range too.
        if (mostOffered > range.pmax() + range.charging() + ROUNDING) {
            notices.add(
                    Notice.warning(
                            "bids above Pmax",
                            subject + ": it offers up to " + Text.mw(mostOffered) + " MW, above its Pmax of "
                                    + Text.mw(range.pmax())
                                    + " MW, and all of that counts. Check that economic_mw is only the range above the self-schedule."));
        }
        if (leastScheduled < range.slowPmin() - ROUNDING) {
            notices.add(
                    Notice.warning(
                            "minimum load not self-scheduled",
                            subject + ": it is a slow unit, so its Pmin of " + Text.mw(range.slowPmin())
                                    + " MW is not flexible, but it bids with a self-schedule of only "
                                    + Text.mw(leastScheduled)
                                    + " MW. The bids count as given. Give Pmin in self_schedule_mw and the rest in economic_mw, or give curve_low_mw and curve_high_mw."));
        }
        return notices;
    }

    /** Most days need no look at their hours. */
    private static boolean isPlainlyPossible(MarketDay hours, OperatingRange range) {
        return range.slowPmin() == 0
                && hours.most(Quantity.SELF_SCHEDULE) + hours.most(Quantity.ECONOMIC) <= range.pmax();
    }
}
