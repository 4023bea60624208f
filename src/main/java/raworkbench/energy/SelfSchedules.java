package raworkbench.energy;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;

/** Finds the level of each self-scheduled hour, for intervals that do not give it. */
final class SelfSchedules {
    private static final double HALF_AN_HOUR = 0.5 + 1e-9;

    private SelfSchedules() {}

    /** Returns a level for each interval. Those with a bid have no use for theirs. */
    static double[] levels(List<EnergyInterval> intervals, List<Ramping> outputs) {
        double[] levels = new double[intervals.size()];
        for (int from = 0, to = 0; from < levels.length; from = to) {
            EnergyInterval first = intervals.get(from);
            while (to < levels.length
                    && intervals.get(to).hour() == first.hour()
                    && (intervals.get(to).bid() == null) == (first.bid() == null)) {
                to++;
            }
            if (first.bid() == null) {
                Arrays.fill(levels, from, to, level(outputs.subList(from, to)));
            }
        }
        return levels;
    }

    /** An hour ends at its self-schedule, unless it held another level for most of the hour and then left for the next. */
    private static double level(List<Ramping> hour) {
        Map<Double, Double> hoursHeld = new HashMap<>();
        hour.stream()
                .filter(each -> each.fromMw() == each.toMw())
                .forEach(each -> hoursHeld.merge(each.toMw(), each.hours(), Double::sum));
        return hoursHeld.entrySet().stream()
                .filter(held -> held.getValue() > HALF_AN_HOUR)
                .map(Map.Entry::getKey)
                .findFirst()
                .orElse(hour.get(hour.size() - 1).toMw());
    }
}
