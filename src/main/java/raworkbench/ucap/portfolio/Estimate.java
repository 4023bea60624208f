package raworkbench.ucap.portfolio;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;

/** A simulated figure, with its 95 % confidence interval. */
public record Estimate(double value, double low, double high) {
    private static final double Z = 1.959964;

    /** A chance, with Wilson's interval, which holds near 0 and 1 too. */
    static Estimate chance(long hits, int runs) {
        double share = (double) hits / runs;
        double spread = Z * Z / runs;
        double half = Math.sqrt(spread * share * (1 - share) + spread * spread / 4);
        return new Estimate(
                share,
                Math.max(0, (share + spread / 2 - half) / (1 + spread)),
                Math.min(1, (share + spread / 2 + half) / (1 + spread)));
    }

    /** The mean of values that are never below 0. */
    static Estimate mean(double[] values) {
        double mean = Arrays.stream(values).average().orElseThrow();
        double variance = Arrays.stream(values)
                        .map(value -> (value - mean) * (value - mean))
                        .sum()
                / Math.max(1, values.length - 1);
        double half = Z * Math.sqrt(variance / values.length);
        return new Estimate(mean, Math.max(0, mean - half), mean + half);
    }

    /** The least value that this share of the values do not exceed, with an interval from their ranks. */
    static Estimate quantile(double[] values, double share) {
        double[] sorted = Arrays.stream(values).sorted().toArray();
        double half = Z * Math.sqrt(sorted.length * share * (1 - share));
        DoubleUnaryOperator at =
                rank -> sorted[Math.max(0, Math.min(sorted.length - 1, (int) Math.ceil(rank - 1e-9) - 1))];
        double rank = sorted.length * share;
        return new Estimate(at.applyAsDouble(rank), at.applyAsDouble(rank - half), at.applyAsDouble(rank + half));
    }

    public Estimate times(double by) {
        return new Estimate(value * by, low * by, high * by);
    }
}
