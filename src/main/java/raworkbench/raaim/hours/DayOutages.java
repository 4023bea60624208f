package raworkbench.raaim.hours;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageSums;
import raworkbench.raaim.Basis;
import raworkbench.raaim.RecordRules;

/**
 * The outages of one day, and what they take from its hours.
 *
 * @param summed any that count besides those applied one by one
 */
record DayOutages(
        TradingDay day,
        List<Basis.Applied> applied,
        @Nullable OutageSums summed) {

    /** Every outage applies in real time. It applies day-ahead if that market knew of it. */
    static DayOutages on(TradingDay day, List<Outage> outages, RecordRules rules) {
        List<Basis.Applied> applied = new ArrayList<>();
        Instant end = day.end();
        for (Outage outage : outages) {
            if (outage.overlaps(day.start(), end)) {
                applied.add(new Basis.Applied(outage, day.dayAheadKnew(outage.knownAt()), rules.ruleOn(outage)));
            }
        }
        return new DayOutages(day, applied, null);
    }

    DayOutages over(@Nullable OutageSums others) {
        return others == null ? this : new DayOutages(day, applied, others);
    }

    boolean isEmpty() {
        return applied.isEmpty() && summed == null;
    }

    boolean isAllKnownDayAhead() {
        for (Basis.Applied each : applied) {
            if (!each.dayAhead()) {
                return false;
            }
        }
        return summed == null;
    }

    boolean hasExempt() {
        for (Basis.Applied each : applied) {
            if (each.exempt()) {
                return true;
            }
        }
        return summed != null;
    }

    long[] curtailment(Market market, long pmax) {
        return sum(market, false).cappedAt(pmax);
    }

    long[] exemptCurtailment(Market market, long pmax) {
        return sum(market, true).cappedAt(pmax);
    }

    /** Whether at some moment the whole resource was out, and the day-ahead market did not know. */
    boolean tookAllUnforeseen(long pmax) {
        return !isEmpty() && sum(Market.RT, false).reachesWithout(sum(Market.DA, false), pmax);
    }

    HourlyAverage sum(Market market, boolean exemptOnly) {
        return addTo(
                summed == null ? new HourlyAverage(day) : summed.on(day, market, exemptOnly), market, exemptOnly, 1);
    }

    /** A sign of -1 takes the applied outages out of a sum that has them. */
    HourlyAverage addTo(HourlyAverage sum, Market market, boolean exemptOnly, int sign) {
        for (Basis.Applied each : applied) {
            if (each.appliesIn(market) && (!exemptOnly || each.exempt())) {
                sum.add(
                        each.outage().start(),
                        each.outage().end(),
                        sign * each.outage().curtailment());
            }
        }
        return sum;
    }
}
