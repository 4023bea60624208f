package raworkbench.core.fleet.outage;

import raworkbench.core.Market;
import raworkbench.core.TradingDay;

/** Outages that a history holds only as the MW that they add up to. */
@FunctionalInterface
public interface OutageSums {
    /** The sum of those that apply on a day in a market, or of the exempt ones among them. The caller may add to it. */
    HourlyAverage on(TradingDay day, Market market, boolean exemptOnly);
}
