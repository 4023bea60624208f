package raworkbench.raaim.check;

import static java.util.Comparator.comparingDouble;

import java.util.Collection;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.raaim.pool.Pool;

/** The rates, in $/kW-month, that all give the same cents. */
record RateRange(double low, double high) {
    /** Half a cent, less a hair, so that two payments a cent apart never share a rate. */
    private static final double ROUNDED_AWAY = 0.005 - 1e-6;

    /** The rates at which these MW are paid this amount, which is negative as on a statement. */
    static RateRange paying(Money amount, double eligibleMw) {
        double atOneDollar = Pool.payment(eligibleMw, 1);
        return new RateRange(
                (-amount.value() - ROUNDED_AWAY) / atOneDollar, (-amount.value() + ROUNDED_AWAY) / atOneDollar);
    }

    /** The range that the most of these share. Empty if two are shared by as many. */
    static Optional<RateRange> mostShared(Collection<RateRange> ranges) {
        double[] lows = ranges.stream().mapToDouble(RateRange::low).sorted().toArray();
        double[] highs = ranges.stream().mapToDouble(RateRange::high).sorted().toArray();
        Optional<RateRange> best = Optional.empty();
        int most = 0;
        int ended = 0;
        for (int begun = 1; begun <= lows.length; begun++) {
            while (highs[ended] < lows[begun - 1]) {
                ended++;
            }
            if (begun - ended >= most) {
                best = begun - ended == most
                        ? Optional.empty()
                        : Optional.of(new RateRange(lows[begun - 1], highs[ended]));
                most = begun - ended;
            }
        }
        return best;
    }

    double middle() {
        return (low + high) / 2;
    }

    boolean has(double rate) {
        return low <= rate && rate <= high;
    }

    /** Its parts, within each of which none of these MW's payments changes by a cent. Those nearest to its middle come first. */
    Stream<RateRange> cutByCents(DoubleStream eligibleMw, int mostCutsEach) {
        DoubleStream cuts = eligibleMw.distinct().flatMap(mw -> {
            double cent = 0.01 / Pool.payment(mw, 1);
            return LongStream.range(Math.round(low / cent), Math.round(high / cent))
                    .limit(mostCutsEach)
                    .mapToDouble(cents -> (cents + 0.5) * cent);
        });
        double[] edges = DoubleStream.concat(DoubleStream.of(low, high), cuts)
                .sorted()
                .distinct()
                .toArray();
        return IntStream.range(1, edges.length)
                .mapToObj(at -> new RateRange(edges[at - 1], edges[at]))
                .sorted(comparingDouble(part -> Math.abs(part.middle() - middle())));
    }
}
