package raworkbench.charges;

import java.time.Instant;
import java.time.LocalDate;
import java.time.LocalTime;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import raworkbench.core.Pacific;
import raworkbench.core.fleet.Resource;
import raworkbench.core.rules.Rulebook;
import raworkbench.energy.CommitmentCosts;
import raworkbench.energy.EnergyInterval;
import raworkbench.energy.EnergyPeriod;
import raworkbench.energy.EnergyPricing;
import raworkbench.energy.EnergyRule;
import raworkbench.energy.EnergySplit;
import raworkbench.energy.IntervalEnergy;

/** Builds a made-up interval of 1 November 2016 by naming only what a test needs. */
final class MadeUpInterval {
    static final LocalDate DAY = LocalDate.of(2016, 11, 1);

    private final Instant start;
    private final Map<String, Double> numbers = new HashMap<>();
    private boolean rerated;
    private boolean deviates;

    private MadeUpInterval(String clock) {
        start = DAY.atTime(LocalTime.parse(clock)).atZone(Pacific.ZONE).toInstant();
    }

    static MadeUpInterval at(String clock) {
        return new MadeUpInterval(clock);
    }

    private MadeUpInterval with(String name, double value) {
        numbers.put(name, value);
        return this;
    }

    MadeUpInterval lasting(double minutes) {
        return with("lasting", minutes);
    }

    MadeUpInterval from(double mw) {
        return with("from", mw);
    }

    MadeUpInterval to(double mw) {
        return with("to", mw);
    }

    MadeUpInterval forecast(double mw) {
        return with("forecast", mw);
    }

    MadeUpInterval dayAhead(double mw) {
        return with("dayAhead", mw);
    }

    MadeUpInterval ramp(double mwPerMin) {
        return with("ramp", mwPerMin);
    }

    MadeUpInterval bid(double price) {
        return with("bid", price);
    }

    MadeUpInterval mitigatedTo(double price) {
        return with("mitigatedTo", price);
    }

    MadeUpInterval lmp(double price) {
        return with("lmp", price);
    }

    MadeUpInterval mss(double price) {
        return with("mss", price);
    }

    MadeUpInterval deratedTo(double mw) {
        return with("deratedTo", mw);
    }

    MadeUpInterval selfSchedule(double mw) {
        return with("selfSchedule", mw);
    }

    MadeUpInterval rerated() {
        rerated = true;
        return this;
    }

    MadeUpInterval deviating() {
        deviates = true;
        return this;
    }

    EnergyInterval build() {
        return new EnergyInterval(
                "R",
                start,
                numbers.get("lasting"),
                numbers.get("from"),
                numbers.get("to"),
                numbers.get("forecast"),
                numbers.get("deratedTo"),
                numbers.get("selfSchedule"),
                numbers.get("bid"),
                numbers.get("mitigatedTo"),
                null,
                numbers.get("lmp"),
                numbers.get("mss"),
                numbers.get("ramp"),
                numbers.getOrDefault("dayAhead", 0.0),
                null,
                rerated,
                deviates,
                null,
                null,
                null,
                CommitmentCosts.NOT_GIVEN);
    }

    /** Settles the intervals under the published rules, with a default energy bid of $3. */
    static EnergyPeriod settle(Resource resource, List<MadeUpInterval> intervals) {
        List<IntervalEnergy> split = EnergySplit.of(
                intervals.stream().map(MadeUpInterval::build).toList(), resource, start -> 0, Rulebook.published()::in);
        return new EnergyPeriod(
                "R", List.of(new EnergyPeriod.Day(DAY, split, 3.0)), EnergyPricing.under(EnergyRule.AFTER));
    }

    static EnergyPeriod settle(MadeUpInterval... intervals) {
        return settle(Resource.ofSize("R", 0), List.of(intervals));
    }
}
