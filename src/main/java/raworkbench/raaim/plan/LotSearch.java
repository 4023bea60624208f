package raworkbench.raaim.plan;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.Queue;
import java.util.function.DoubleUnaryOperator;
import java.util.function.IntPredicate;
import java.util.function.ToDoubleFunction;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.raaim.plan.LotEffects.Option;
import raworkbench.raaim.pool.NetCharge;

/**
 * Finds the lots that cost least with the charges that they leave. A {@link Blend} of each day's options gives a floor and nearly the answer. Where a day's mix is no lot at all, its range is split and each half is searched.
 */
final class LotSearch {
    /** In dollars. A plan this near the floor is taken as the best. */
    private static final double NEAR_ENOUGH = 0.9;

    private static final int MOST_SPLITS = 60;
    private static final int MOST_ROUNDS = 40;
    private static final int MOST_PAYMENTS_COMBINED = 4;
    /** Enough for weeks. Under a period of a day, each day's own lot settles its payment. */
    private static final int MOST_PAYMENTS_TURNED = 16;

    /** Added to the price of a hundredth of a MW-day, so that of equal plans the smallest wins. */
    private static final double TIE = 1e-6;

    /** The charges turn where one product's MW, or the difference between the two, passes some value. */
    private static final int[][] DIRECTIONS = {{1, 0}, {-1, 0}, {0, 1}, {0, -1}, {1, 1}, {-1, -1}};

    /** The range that a day is searched in, and the options that its blend has. */
    private record DayRange(int day, Lot least, Lot most, List<Option> options) {}

    /** {@code worth} is what a dollar in each term costs at the margin. */
    private record Branch(List<DayRange> days, double floor, double[][] weights, double[] worth) {}

    private final LotEffects effects;
    private final double price;
    private final double[] start;

    /** The days on which some lot helps with some term. */
    private final List<DayRange> days = new ArrayList<>();

    /** The charges that some plan could bring above zero, and the payments. */
    private final int[] charges;

    private final int[] payments;

    private Lot[] best;
    private double least;

    private LotSearch(LotEffects effects, double price) {
        this.effects = effects;
        this.price = price;
        start = effects.start();
        double[] highest = effects.start();
        for (int day = 0; day < effects.days(); day++) {
            double[] most = new double[start.length];
            boolean helps = false;
            for (Option option : effects.corners(day)) {
                for (int term = 0; term < start.length; term++) {
                    most[term] = Math.max(most[term], option.change()[term]);
                    helps |= option.change()[term] * (term % 2 == 0 ? -1 : 1) > Blend.NOISE;
                }
            }
            if (helps) {
                days.add(new DayRange(day, Lot.NONE, effects.most(day), List.of(effects.of(day, Lot.NONE))));
                LotEffects.add(highest, most, 1);
            }
        }
        charges = IntStream.range(0, start.length)
                .filter(term -> term % 2 == 0 && highest[term] > 0)
                .toArray();
        payments = IntStream.range(0, start.length)
                .filter(term -> term % 2 == 1 && highest[term] > 0)
                .toArray();
        best = Collections.nCopies(effects.days(), Lot.NONE).toArray(Lot[]::new);
        least = NetCharge.of(start);
    }

    /** {@code price} is in dollars for a hundredth of a MW-day. */
    static List<Lot> best(LotEffects effects, double price) {
        LotSearch search = new LotSearch(effects, price);
        search.paymentsToAimFor().forEach(search::search);
        search.tryEachPaymentTheOtherWay();
        return List.of(search.best);
    }

    /** A payment begins only past its threshold, so the days cannot be weighed until it is settled which ones to reach. Each choice has −1 for those terms. */
    private List<double[]> paymentsToAimFor() {
        List<IntPredicate> choices = payments.length <= MOST_PAYMENTS_COMBINED
                ? IntStream.range(0, 1 << payments.length)
                        .<IntPredicate>mapToObj(bits -> at -> (bits >> at & 1) != 0)
                        .toList()
                : List.of(at -> false, at -> true, at -> start[payments[at]] > 0);
        return choices.stream()
                .map(chosen -> {
                    double[] paid = new double[start.length];
                    IntStream.range(0, payments.length).filter(chosen).forEach(at -> paid[payments[at]] = -1);
                    return paid;
                })
                .toList();
    }

    /** Periods have too many payments to combine, but each has days of its own, so they can be settled in turn. */
    private void tryEachPaymentTheOtherWay() {
        if (payments.length > MOST_PAYMENTS_COMBINED && payments.length <= MOST_PAYMENTS_TURNED) {
            for (int turned : payments) {
                double[] terms = effects.terms(best);
                double[] paid = new double[start.length];
                IntStream.of(payments)
                        .filter(term -> (terms[term] > 0) != (term == turned))
                        .forEach(term -> paid[term] = -1);
                search(paid);
            }
        }
    }

    private void search(double[] paid) {
        Queue<Branch> open = new PriorityQueue<>(comparingDouble(Branch::floor));
        open.add(blend(days, paid));
        for (int splits = 0;
                splits < MOST_SPLITS && !open.isEmpty() && open.element().floor() < least;
                splits++) {
            Branch branch = open.remove();
            keepIfBest(branch);
            if (branch.floor() > least - NEAR_ENOUGH) {
                return;
            }
            halves(branch).forEach(half -> open.add(blend(half, paid)));
        }
    }

    /** Blends the options, and adds those that would lower the cost, until there are none. */
    private Branch blend(List<DayRange> ranges, double[] paid) {
        List<DayRange> now = ranges;
        for (int round = 0; ; round++) {
            Blend blend = Blend.of(
                    now.stream()
                            .map(range -> range.options().stream()
                                    .map(option ->
                                            new Blend.Part(cost(range.day(), option, paid), ofCharges(option.change())))
                                    .toList())
                            .toList(),
                    ofCharges(start));
            double[] worth = paid.clone();
            for (int at = 0; at < charges.length; at++) {
                worth[charges[at]] = blend.worth()[at];
            }
            List<DayRange> next = new ArrayList<>();
            boolean added = false;
            for (DayRange range : now) {
                ToDoubleFunction<Option> cost = option -> cost(range.day(), option, worth);
                Option held = Collections.min(range.options(), comparingDouble(cost));
                Option better = cheapest(range, held, cost);
                boolean adds = cost.applyAsDouble(better) < cost.applyAsDouble(held) - TIE / 2;
                next.add(
                        adds
                                ? new DayRange(
                                        range.day(),
                                        range.least(),
                                        range.most(),
                                        Stream.concat(range.options().stream(), Stream.of(better))
                                                .toList())
                                : range);
                added |= adds;
            }
            if (!added || round == MOST_ROUNDS) {
                return new Branch(now, blend.cost() + weighed(start, paid), blend.weights(), worth);
            }
            now = next;
        }
    }

    private double[] ofCharges(double[] terms) {
        double[] some = new double[charges.length];
        Arrays.setAll(some, at -> terms[charges[at]]);
        return some;
    }

    /** The best of a day's corners, or if none is better, of the lots around the one that it has. */
    private Option cheapest(DayRange range, Option from, ToDoubleFunction<Option> cost) {
        Option cheapest = from;
        double lowest = cost.applyAsDouble(from);
        for (Option corner : effects.corners(range.day())) {
            Lot lot = corner.lot().within(range.least(), range.most());
            Option option = lot.is(corner.lot()) ? corner : effects.of(range.day(), lot);
            if (cost.applyAsDouble(option) < lowest - Blend.NOISE) {
                cheapest = option;
                lowest = cost.applyAsDouble(option);
            }
        }
        for (int stride = cheapest.lot().is(from.lot()) ? 1 : 0; stride > 0; ) {
            Lot at = cheapest.lot();
            for (int[] direction : DIRECTIONS) {
                Option option = effects.of(
                        range.day(),
                        new Lot(at.generic() + stride * direction[0], at.flexible() + stride * direction[1])
                                .within(range.least(), range.most()));
                if (cost.applyAsDouble(option) < lowest - Blend.NOISE) {
                    cheapest = option;
                    lowest = cost.applyAsDouble(option);
                }
            }
            stride = cheapest.lot().is(at) ? stride / 2 : stride * 2;
        }
        return cheapest;
    }

    private double cost(int day, Option option, double[] worth) {
        return priceOf(day, option.lot()) + weighed(option.change(), worth);
    }

    /** Ties go to fewer MW-days, then to fewer MW of each product, and then to earlier days. */
    private double priceOf(int day, Lot lot) {
        return (price + TIE * (1 + day / 100.0)) * lot.paidFor() + TIE / 4 * (lot.generic() + lot.flexible());
    }

    private static double weighed(double[] terms, double[] worth) {
        double sum = 0;
        for (int term = 0; term < terms.length; term++) {
            sum += terms[term] * worth[term];
        }
        return sum;
    }

    /** Gives each day the lot nearest to its mix, and then the best lot that there is beside the other days'. */
    private void keepIfBest(Branch branch) {
        Lot[] plan = Collections.nCopies(effects.days(), Lot.NONE).toArray(Lot[]::new);
        IntStream.range(0, days.size()).forEach(at -> plan[days.get(at).day()] = mean(branch, at, Math::rint));
        double[] terms = effects.terms(plan);
        boolean moved = true;
        for (int round = 0; moved && round < MOST_ROUNDS; round++) {
            moved = false;
            for (DayRange range : days) {
                Option held = effects.of(range.day(), plan[range.day()]);
                LotEffects.add(terms, held.change(), -1);
                Option better = cheapest(range, held, option -> {
                    double[] with = terms.clone();
                    LotEffects.add(with, option.change(), 1);
                    return priceOf(range.day(), option.lot()) + NetCharge.of(with);
                });
                LotEffects.add(terms, better.change(), 1);
                plan[range.day()] = better.lot();
                moved |= !better.lot().is(held.lot());
            }
        }
        double cost = NetCharge.of(terms)
                + IntStream.range(0, plan.length)
                        .mapToDouble(day -> priceOf(day, plan[day]))
                        .sum();
        if (cost < least) {
            least = cost;
            best = plan;
        }
    }

    private static Lot mean(Branch branch, int at, DoubleUnaryOperator rounding) {
        DayRange range = branch.days().get(at);
        ToIntFunction<ToIntFunction<Lot>> mean = part ->
                (int) rounding.applyAsDouble(IntStream.range(0, range.options().size())
                        .mapToDouble(option -> branch.weights()[at][option]
                                * part.applyAsInt(range.options().get(option).lot()))
                        .sum());
        return new Lot(mean.applyAsInt(Lot::generic), mean.applyAsInt(Lot::flexible))
                .within(range.least(), range.most());
    }

    private static List<Option> mixed(Branch branch, int at) {
        List<Option> options = branch.days().get(at).options();
        return IntStream.range(0, options.size())
                .filter(option -> branch.weights()[at][option] > Blend.NOISE)
                .mapToObj(options::get)
                .toList();
    }

    /** Splits the day whose mix promises most beyond what its mean lot gives, in the product that its options differ in most. */
    private List<List<DayRange>> halves(Branch branch) {
        OptionalInt worst = IntStream.range(0, days.size())
                .filter(at -> mixed(branch, at).size() > 1)
                .boxed()
                .max(comparingDouble(at -> {
                    int day = days.get(at).day();
                    return cost(day, effects.of(day, mean(branch, at, Math::rint)), branch.worth())
                            - cost(day, mixed(branch, at).get(0), branch.worth());
                }))
                .stream()
                .mapToInt(at -> at)
                .findFirst();
        if (worst.isEmpty()) {
            return List.of();
        }
        int at = worst.getAsInt();
        IntSummaryStatistics generic = mixed(branch, at).stream()
                .mapToInt(option -> option.lot().generic())
                .summaryStatistics();
        IntSummaryStatistics flexible = mixed(branch, at).stream()
                .mapToInt(option -> option.lot().flexible())
                .summaryStatistics();
        Lot cut = mean(branch, at, Math::floor)
                .within(
                        new Lot(generic.getMin(), flexible.getMin()),
                        new Lot(generic.getMax() - 1, flexible.getMax() - 1));
        Lot low = branch.days().get(at).least();
        Lot high = branch.days().get(at).most();
        return generic.getMax() - generic.getMin() >= flexible.getMax() - flexible.getMin()
                ? List.of(
                        narrowed(branch, at, low, new Lot(cut.generic(), high.flexible())),
                        narrowed(branch, at, new Lot(cut.generic() + 1, low.flexible()), high))
                : List.of(
                        narrowed(branch, at, low, new Lot(high.generic(), cut.flexible())),
                        narrowed(branch, at, new Lot(low.generic(), cut.flexible() + 1), high));
    }

    private List<DayRange> narrowed(Branch branch, int at, Lot low, Lot high) {
        List<DayRange> ranges = new ArrayList<>(branch.days());
        DayRange range = ranges.get(at);
        ranges.set(
                at,
                new DayRange(
                        range.day(),
                        low,
                        high,
                        range.options().stream()
                                .map(option -> option.lot().within(low, high))
                                .distinct()
                                .map(lot -> effects.of(range.day(), lot))
                                .toList()));
        return ranges;
    }
}
