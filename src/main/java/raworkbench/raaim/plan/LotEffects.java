package raworkbench.raaim.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.stream.DoubleStream;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.method.Methods;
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

    /** Whether the terms are just the sums of each day's own, so that a day can be tried without its month. */
    private final boolean addsUp;

    /** The days' effects nearly always just add up. Where they do not, they hold best near {@code plan}. */
    LotEffects(LotTrials trials, List<Lot> plan) {
        this.trials = trials;
        beside = trials.with(plan);
        double[] whole = terms(beside);
        start = whole.clone();
        addsUp = plan.stream().allMatch(Lot.NONE::is) && addsUp(beside, whole);
        for (int day = 0; day < trials.days(); day++) {
            without.add(terms(day, Lot.NONE));
            known.add(new HashMap<>(Map.of(0L, new Option(Lot.NONE, new double[whole.length]))));
            add(start, of(day, plan.get(day)).change(), -1);
            int at = day;
            corners.add(trials.corners(day).stream().map(lot -> of(at, lot)).toList());
        }
    }

    static double[] terms(List<Assessment> months) {
        return terms(months, party -> months.get(party).lines());
    }

    private static double[] terms(List<Assessment> months, IntFunction<List<MonthLine>> lines) {
        double[] own = NetCharge.terms(lines.apply(0), months.get(0).rules());
        return months.size() == 1
                ? own
                : DoubleStream.concat(
                                Arrays.stream(own),
                                Arrays.stream(NetCharge.terms(
                                        lines.apply(1), months.get(1).rules())))
                        .toArray();
    }

    private double[] terms(int day, Lot lot) {
        return addsUp
                ? terms(beside, party -> Methods.ofDayAlone(beside.get(party), trials.hours(party, day, lot)))
                : terms(trials.with(beside, day, lot));
    }

    private static boolean addsUp(List<Assessment> months, double[] whole) {
        if (!Methods.of(months.get(0).rules()).takesPeriods()) {
            return false;
        }
        double[] left = whole.clone();
        for (DayHours day : months.get(0).days()) {
            add(
                    left,
                    terms(
                            months,
                            party -> Methods.ofDayAlone(
                                    months.get(party), months.get(party).day(day.date()))),
                    -1);
        }
        return Arrays.stream(left).allMatch(dollars -> Math.abs(dollars) < 1e-4);
    }

    static void add(double[] sum, double[] more, int times) {
        for (int at = 0; at < sum.length; at++) {
            sum[at] += times * more[at];
        }
    }

    Option of(int day, Lot lot) {
        return known.get(day).computeIfAbsent(((long) lot.flexible() << Integer.SIZE) + lot.generic(), unused -> {
            double[] change = terms(day, lot);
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
