package raworkbench.raaim.hours;

import static java.util.Objects.requireNonNull;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.NavigableMap;
import java.util.function.Predicate;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.fleet.outage.HourlyAverage;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.raaim.Basis;
import raworkbench.raaim.RecordRules;

/** The outages of one day, and what they take from its hours. */
record DayOutages(TradingDay day, List<Basis.Applied> applied) {

    /** Every outage applies in real time. It applies day-ahead if that market knew of it. */
    static DayOutages on(TradingDay day, List<Outage> outages, RecordRules rules) {
        List<Basis.Applied> applied = new ArrayList<>();
        Instant end = day.end();
        for (Outage outage : outages) {
            if (outage.overlaps(day.start(), end)) {
                applied.add(new Basis.Applied(outage, DayAhead.knew(outage.knownAt(), day), rules.ruleOn(outage)));
            }
        }
        return new DayOutages(day, applied);
    }

    long[] curtailment(Market market, long pmax) {
        return sum(each -> each.appliesIn(market)).cappedAt(pmax);
    }

    long[] exemptCurtailment(Market market, long pmax) {
        return sum(each -> each.appliesIn(market) && each.exempt()).cappedAt(pmax);
    }

    /** Whether at some moment the whole resource was out, and the day-ahead market did not know. */
    boolean tookAllUnforeseen(long pmax) {
        if (applied.stream().allMatch(Basis.Applied::dayAhead)) {
            return false;
        }
        NavigableMap<Long, Long> foreseen = sum(Basis.Applied::dayAhead).levels();
        return sum(each -> true).levels().entrySet().stream()
                .anyMatch(level -> level.getValue() >= pmax
                        && requireNonNull(foreseen.floorEntry(level.getKey())).getValue() < pmax);
    }

    private HourlyAverage sum(Predicate<Basis.Applied> counted) {
        HourlyAverage sum = new HourlyAverage(day);
        for (Basis.Applied each : applied) {
            if (counted.test(each)) {
                sum.add(
                        each.outage().start(),
                        each.outage().end(),
                        each.outage().curtailment());
            }
        }
        return sum;
    }
}
