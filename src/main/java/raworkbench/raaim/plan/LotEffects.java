package raworkbench.raaim.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.pool.NetCharge;

/** What each lot adds to the {@link NetCharge#terms} of a month, taken one day at a time beside some plan. */
final class LotEffects {
    /** A lot, with what it adds to each term. */
    record Option(Lot lot, double[] change) {}

    private final LotTrials trials;
    private final List<Assessment> beside;
    private final List<double[]> without = new ArrayList<>();
    private final List<Map<Long, Option>> known = new ArrayList<>();
    private final List<List<Option>> corners = new ArrayList<>();
    private final double[] start;

    /** The days' effects nearly always just add up. Where they do not, they hold best near {@code plan}. */
    LotEffects(LotTrials trials, List<Lot> plan) {
        this.trials = trials;
        beside = assessed(trials, plan);
        double[] whole = terms(beside);
        start = whole.clone();
        for (int day = 0; day < trials.days(); day++) {
            without.add(plan.get(day).is(Lot.NONE) ? whole : terms(trials.with(beside, day, Lot.NONE)));
            known.add(new HashMap<>(Map.of(0L, new Option(Lot.NONE, new double[whole.length]))));
            add(start, of(day, plan.get(day)).change(), -1);
            int at = day;
            corners.add(trials.corners(day).stream().map(lot -> of(at, lot)).toList());
        }
    }

    static List<Assessment> assessed(LotTrials trials, List<Lot> plan) {
        List<Assessment> months = trials.months();
        for (int day = 0; day < plan.size(); day++) {
            months = plan.get(day).is(Lot.NONE) ? months : trials.with(months, day, plan.get(day));
        }
        return months;
    }

    static double[] terms(List<Assessment> months) {
        return months.size() == 1
                ? NetCharge.terms(months.get(0))
                : months.stream()
                        .map(NetCharge::terms)
                        .flatMapToDouble(Arrays::stream)
                        .toArray();
    }

    static void add(double[] sum, double[] more, int times) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += times * more[at];
        }
    }

    Option of(int day, Lot lot) {
        return known.get(day).computeIfAbsent(((long) lot.flexible() << Integer.SIZE) + lot.generic(), unused -> {
            double[] change = terms(trials.with(beside, day, lot));
            add(change, without.get(day), -1);
            return new Option(lot, change);
        });
    }

    /** The terms with nothing bought. */
    double[] start() {
        return start.clone();
    }

    /** The terms with a lot for each day. */
    double[] terms(Lot[] plan) {
        double[] terms = start();
        for (int day = 0; day < plan.length; day++) {
            add(terms, of(day, plan[day]).change(), 1);
        }
        return terms;
    }

    List<Option> corners(int day) {
        return corners.get(day);
    }

    Lot most(int day) {
        return trials.most(day);
    }

    int days() {
        return trials.days();
    }
}
