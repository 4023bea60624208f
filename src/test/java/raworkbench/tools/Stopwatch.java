package raworkbench.tools;

import java.util.Arrays;
import java.util.Locale;
import java.util.function.Supplier;

/** Times work for the benchmarks. */
final class Stopwatch {
    private Stopwatch() {}

    static <T> T once(String what, Supplier<T> work) {
        long start = System.nanoTime();
        T result = work.get();
        System.out.printf(Locale.US, "%s: %.2f s%n", what, (System.nanoTime() - start) / 1e9);
        return result;
    }

    /** Gives the first run, in which the JVM is still cold, and the median of the rest. */
    static <T> T repeat(String what, int more, Supplier<T> work) {
        double[] seconds = new double[more + 1];
        T result = null;
        for (int run = 0; run <= more; run++) {
            long start = System.nanoTime();
            result = work.get();
            seconds[run] = (System.nanoTime() - start) / 1e9;
        }
        Arrays.sort(seconds, 1, seconds.length);
        System.out.printf(
                Locale.US,
                "%s: first %.3f s, then median %.3f s and slowest %.3f s of %d%n",
                what,
                seconds[0],
                seconds[1 + more / 2],
                seconds[more],
                more);
        return result;
    }
}
