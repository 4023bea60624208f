package raworkbench.core;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;

/** Receives reports from long work. It cancels the work by throwing {@link java.util.concurrent.CancellationException}. */
@FunctionalInterface
public interface Progress {
    double UNKNOWN = -1;
    Progress NONE = (doing, share) -> {};

    /** Reports what is being done, and the share done from 0 to 1 or {@link #UNKNOWN}. */
    void report(String doing, double share);

    /** The progress of a part of the work, which starts at one share of the whole and makes up another. */
    default Progress part(double start, double size) {
        return (doing, share) -> report(doing, share == UNKNOWN ? UNKNOWN : start + share * size);
    }

    /** Works on the items on all cores, and returns the results in their order. */
    default <T, R> List<R> map(String doing, List<T> items, Function<T, R> work) {
        AtomicInteger started = new AtomicInteger();
        return items.parallelStream()
                .map(item -> {
                    report(doing, (double) started.getAndIncrement() / items.size());
                    return work.apply(item);
                })
                .toList();
    }
}
