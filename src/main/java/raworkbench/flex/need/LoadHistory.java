package raworkbench.flex.need;

import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import raworkbench.core.BadInputException;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;

/** The LSEs' past loads, for shares that are not given. */
public final class LoadHistory {
    static final int RAMPS = 5;

    private final Map<String, NavigableMap<Instant, Double>> loads = new HashMap<>();
    private final Ramps system;

    public LoadHistory(List<LseLoad> rows, Ramps system) {
        rows.forEach(row ->
                loads.computeIfAbsent(row.lseId(), unused -> new TreeMap<>()).put(row.time(), row.mw()));
        this.system = system;
    }

    boolean isEmpty() {
        return loads.isEmpty();
    }

    boolean hasRamps(YearMonth month) {
        return system.months().contains(month);
    }

    /** Gives each LSE's average share of the load change during the month's five largest daily net-load ramps. */
    double[] rampShares(List<String> lses, YearMonth month) {
        List<Ramp> largest = system.ranked(month).stream().limit(RAMPS).toList();
        if (largest.size() < RAMPS) {
            throw new BadInputException("Load shares come from the " + RAMPS + " largest daily ramps of "
                    + Text.month(month) + ", and there is net load for " + Text.count(largest.size(), "day")
                    + " of it. Load it, or give load_share_pct.");
        }
        double[] shares = new double[lses.size()];
        for (Ramp ramp : largest) {
            double[] changes = lses.stream()
                    .mapToDouble(lse ->
                            at(lse, ramp.end().time()) - at(lse, ramp.start().time()))
                    .toArray();
            double total = Arrays.stream(changes).sum();
            if (Math.abs(total) < 1e-6) {
                throw new BadInputException("The LSEs' loads do not change in total during the ramp of " + ramp.date()
                        + ", so it cannot be shared. Give load_share_pct.");
            }
            Arrays.setAll(shares, i -> shares[i] + changes[i] / total / RAMPS);
        }
        return shares;
    }

    /** Finds the LSE's own largest rise over three hours in a month, whenever that was. */
    Optional<Double> largestRamp(String lse, YearMonth month) {
        NavigableMap<Instant, Double> own = loads.getOrDefault(lse, Collections.emptyNavigableMap());
        return own.entrySet().stream()
                .filter(point -> Pacific.monthOf(point.getKey()).equals(month)
                        && own.containsKey(point.getKey().plus(Ramp.LENGTH)))
                .map(point -> at(lse, point.getKey().plus(Ramp.LENGTH)) - point.getValue())
                .max(Double::compare);
    }

    /** Interpolates between the LSE's readings, which may be up to an hour apart. */
    private double at(String lse, Instant time) {
        NavigableMap<Instant, Double> own = loads.getOrDefault(lse, Collections.emptyNavigableMap());
        Map.Entry<Instant, Double> before = own.floorEntry(time);
        Map.Entry<Instant, Double> after = own.ceilingEntry(time);
        if (before == null
                || after == null
                || Duration.between(before.getKey(), after.getKey()).toMinutes() > 60) {
            throw new BadInputException("The LSE load table has nothing for " + lse + " at " + Pacific.text(time)
                    + ", during one of the month's largest ramps.");
        }
        long apart = Duration.between(before.getKey(), after.getKey()).toSeconds();
        return apart == 0
                ? before.getValue()
                : before.getValue()
                        + (after.getValue() - before.getValue())
                                * Duration.between(before.getKey(), time).toSeconds()
                                / apart;
    }
}
