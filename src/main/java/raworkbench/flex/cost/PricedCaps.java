package raworkbench.flex.cost;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Progress;
import raworkbench.core.price.PriceSeries;

/**
 * A unit's caps with a price on each (Lagrangian relaxation). Its best schedule at those prices is quick to find, and
 * no schedule within the caps earns more than {@link #bound}.
 */
final class PricedCaps {
    private static final int MOST_ROUNDS = 6;

    final UnitStates states;

    /** By hour, at these prices: what it earns if it is on, and what a start costs. */
    final double[] profit;

    final double[] startCost;
    final double[][] toGo;

    private final UseLimits unit;
    private final PriceSeries prices;
    private final List<Cap> caps;
    private final Progress progress;
    private final double[] mwh;

    /** By cap, the price at which it would just be kept. An hour bears the highest of those around it. */
    private double[] keptAt;

    /** By cap, what it adds to the price of the longer ones around it. */
    private final double[] own;

    private final double[][] byHour;

    /** {@code caps} has those of the longest span first. {@code like} has the prices to start from, or is empty. */
    PricedCaps(UseLimits unit, PriceSeries prices, List<Cap> caps, double[] like, Progress progress) {
        this.unit = unit;
        this.prices = prices;
        this.caps = caps.stream()
                .filter(cap -> cap.span() != Span.DAILY || cap.limit() == Limit.MWH)
                .toList();
        this.progress = progress;
        int hours = prices.hours();
        states = new UnitStates(unit, caps, hours);
        profit = new double[hours];
        startCost = new double[hours];
        mwh = new double[hours];
        toGo = new double[hours + 1][states.size()];
        byHour = new double[Limit.values().length][hours];
        own = new double[this.caps.size()];
        keptAt = Arrays.copyOf(like, own.length);
        solve();
    }

    List<Cap> caps() {
        return caps;
    }

    double[] keptAt() {
        return keptAt.clone();
    }

    double priceOf(int cap) {
        return own[cap];
    }

    double bound() {
        return toGo[0][states.first()]
                + IntStream.range(0, own.length)
                        .mapToDouble(i -> own[i] * caps.get(i).most())
                        .sum();
    }

    /** Prices each kind of limit in turn, for as long as that lowers the bound. */
    void tune() {
        double least = bound();
        double[] best = keptAt();
        for (int round = 0; round < MOST_ROUNDS; round++) {
            for (Limit limit : List.of(Limit.MWH, Limit.RUN_HOURS, Limit.STARTS)) {
                IntStream.range(0, own.length)
                        .filter(i -> caps.get(i).limit() == limit)
                        .forEach(i -> keptAt[i] = 0);
                Stream.of(Span.DAILY, Span.MONTHLY, Span.ANNUAL, Span.PERIOD).forEach(span -> bisect(limit, span));
            }
            solve();
            double gain = least - bound();
            if (gain > 0 || round == 0) {
                least = bound();
                best = keptAt();
            }
            if (gain < 1
                    || IntStream.range(0, own.length)
                                    .filter(i -> own[i] > 0)
                                    .mapToObj(i -> caps.get(i).limit())
                                    .distinct()
                                    .count()
                            < 2) {
                break;
            }
        }
        keptAt = best;
        solve();
    }

    /** Finds the prices of all the days, or all the months, at once, since each depends little on the others'. */
    private void bisect(Limit limit, Span span) {
        int[] level = IntStream.range(0, own.length)
                .filter(i -> caps.get(i).limit() == limit && caps.get(i).span() == span)
                .toArray();
        if (level.length == 0) {
            return;
        }
        boolean[] overAtNoPrice = exceeded(limit, solve());
        int[] over = Arrays.stream(level).filter(i -> overAtNoPrice[i]).toArray();
        double[] low = new double[own.length];
        double[] high = new double[own.length];
        Arrays.stream(over).forEach(i -> high[i] = 1 + ceiling(caps.get(i)));
        double tolerance = limit == Limit.MWH ? 1e-7 : 1e-2;
        while (Arrays.stream(over).anyMatch(i -> high[i] - low[i] > tolerance + 4 * Math.ulp(high[i]))) {
            Arrays.stream(over).forEach(i -> keptAt[i] = (low[i] + high[i]) / 2);
            boolean[] stillOver = exceeded(limit, solve());
            Arrays.stream(over).forEach(i -> (stillOver[i] ? low : high)[i] = keptAt[i]);
        }
        // Just below its price the marginal hour stays on, and can take the last of the energy.
        Arrays.stream(over).forEach(i -> keptAt[i] = limit == Limit.MWH ? low[i] : high[i]);
    }

    /** Gives a price at which nothing in a cap's hours is worth doing. */
    private double ceiling(Cap cap) {
        return switch (cap.limit()) {
            case STARTS ->
                Arrays.stream(profit, cap.from(), cap.to())
                        .filter(value -> value > 0)
                        .sum();
            case RUN_HOURS ->
                IntStream.range(cap.from(), cap.to())
                        .mapToDouble(hour -> Math.max(0, profit[hour]) + byHour[Limit.RUN_HOURS.ordinal()][hour])
                        .max()
                        .orElse(0);
            case MWH ->
                Arrays.stream(prices.lmp(), cap.from() * prices.perHour(), cap.to() * prices.perHour())
                                .map(lmp -> Math.max(0, lmp))
                                .max()
                                .orElse(0)
                        + Math.max(0, -unit.energyCost());
        };
    }

    /** Tells which caps on a limit are exceeded. Within a longer one, a cap that has a price counts as just used up. */
    private boolean[] exceeded(Limit limit, boolean[] on) {
        double[] use = new double[on.length];
        Arrays.setAll(
                use,
                hour -> !on[hour]
                        ? 0
                        : switch (limit) {
                            case STARTS -> Schedule.startsAt(on, hour) ? 1 : 0;
                            case RUN_HOURS -> 1;
                            case MWH -> mwh[hour];
                        });
        boolean[] exceeded = new boolean[own.length];
        for (int i = own.length - 1; i >= 0; i--) {
            Cap cap = caps.get(i);
            if (cap.limit() == limit) {
                exceeded[i] = Arrays.stream(use, cap.from(), cap.to()).sum() > cap.most() + 1e-9;
                if (own[i] > 0) {
                    Arrays.fill(use, cap.from(), cap.to(), 0);
                    use[cap.from()] = cap.most();
                }
            }
        }
        return exceeded;
    }

    /** Finds the best hours at the present prices. */
    private boolean[] solve() {
        progress.report("Scheduling", Progress.UNKNOWN);
        Arrays.stream(byHour).forEach(hours -> Arrays.fill(hours, 0));
        for (int i = 0; i < own.length; i++) {
            Cap cap = caps.get(i);
            double[] price = byHour[cap.limit().ordinal()];
            own[i] = Math.max(0, keptAt[i] - price[cap.from()]);
            Arrays.fill(price, cap.from(), cap.to(), price[cap.from()] + own[i]);
        }
        int perHour = prices.perHour();
        for (int hour = 0; hour < profit.length; hour++) {
            double energyPrice = byHour[Limit.MWH.ordinal()][hour];
            double earned = 0;
            double mw = 0;
            for (int i = hour * perHour; i < (hour + 1) * perHour; i++) {
                double net = prices.lmp()[i] - energyPrice;
                double above = net > unit.energyCost() ? unit.pmax() - unit.pmin() : 0;
                earned += net * unit.pmin() + (net - unit.energyCost()) * above;
                mw += unit.pmin() + above;
            }
            profit[hour] = earned / perHour - unit.minLoadCost() - byHour[Limit.RUN_HOURS.ordinal()][hour];
            mwh[hour] = mw / perHour;
            startCost[hour] = unit.startCost() + byHour[Limit.STARTS.ordinal()][hour];
        }
        states.fill(toGo, profit, startCost);
        boolean[] on = new boolean[profit.length];
        for (int hour = 0, state = states.first();
                hour < on.length;
                state = states.next(state, hour, on[hour]), hour++) {
            on[hour] = loss(state, hour, true) < loss(state, hour, false);
        }
        return on;
    }

    /** Gives how much worse a choice is than the best from the same state. It is infinite if it is not allowed. */
    double loss(int state, int hour, boolean running) {
        int next = states.next(state, hour, running);
        return next == UnitStates.FORBIDDEN
                ? Double.POSITIVE_INFINITY
                : toGo[hour][state]
                        - (toGo[hour + 1][next]
                                + (running ? profit[hour] : 0)
                                - (running && !states.isOn(state) ? startCost[hour] : 0));
    }
}
