package raworkbench.raaim.cost;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Basis;
import raworkbench.raaim.ResourceDay;

/**
 * The outages that answer for an hour's lost MW. An exempt outage does not: its MW are out of the obligation already, unless a tier grants no exemption.
 *
 * @param recorded each outage that is not exempt, with its time-weighted MW in millionths
 * @param unrecorded the MW that the hour's limit takes with no outage record behind them, as in an hourly table
 * @param total the MW of both
 */
record HourOutages(List<Curtailment> recorded, double unrecorded, double total) {
    /** An hour's limit is rounded to millionths, so a gap this small is no outage. */
    private static final double ROUNDING = 10;

    record Curtailment(Outage outage, double mw) {}

    static HourOutages of(ResourceDay day, Market market, MarketDay hours, int slot, long pmax, boolean exempts) {
        List<Curtailment> recorded = new ArrayList<>();
        double explained = exempts ? hours.get(Quantity.EXEMPT_CURTAILMENT, slot) : 0;
        for (Basis.Applied applied : day.basis().outages()) {
            double mw = applied.appliesIn(market) && !(exempts && applied.exempt())
                    ? averageMw(applied.outage(), day.day(), slot)
                    : 0;
            if (mw > 0) {
                recorded.add(new Curtailment(applied.outage(), mw));
                explained += mw;
            }
        }
        double gap = pmax - Math.min(pmax, hours.get(Quantity.LIMIT, slot)) - explained;
        double unrecorded = gap > ROUNDING ? gap : 0;
        return new HourOutages(
                recorded,
                unrecorded,
                unrecorded + recorded.stream().mapToDouble(Curtailment::mw).sum());
    }

    private static double averageMw(Outage outage, TradingDay day, int slot) {
        long from = day.startOf(slot).getEpochSecond();
        long to = from + TradingDay.SECONDS_PER_HOUR;
        Instant end = outage.end();
        long seconds = Math.min(to, end == null ? to : end.getEpochSecond())
                - Math.max(from, outage.start().getEpochSecond());
        return (double) outage.curtailment() * Math.max(0, seconds) / TradingDay.SECONDS_PER_HOUR;
    }

    double shareOf(Curtailment curtailment) {
        return curtailment.mw() / total;
    }

    double unrecordedShare() {
        return recorded.isEmpty() ? 1 : unrecorded / total;
    }
}
