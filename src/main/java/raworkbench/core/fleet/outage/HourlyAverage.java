package raworkbench.core.fleet.outage;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;

/** The time-weighted MW that spans of time put into each hour of a day, or of a longer period. */
public final class HourlyAverage {
    private final long origin;
    private final int hours;

    /** The seconds of the period at which a span starts or ends, in order, and the change in total MW at each. */
    private long[] seconds = new long[4];

    private long[] changes = new long[4];
    private int count;

    public HourlyAverage(TradingDay day) {
        this(day.start(), day.hours());
    }

    public HourlyAverage(Instant start, int hours) {
        origin = start.getEpochSecond();
        this.hours = hours;
    }

    /** Adds MW, in millionths, from {@code start} until {@code end}, or for good if that is null. */
    public void add(Instant start, @Nullable Instant end, long mw) {
        long length = (long) hours * TradingDay.SECONDS_PER_HOUR;
        long from = Math.max(0, start.getEpochSecond() - origin);
        long to = end == null ? length : Math.min(length, end.getEpochSecond() - origin);
        if (from < to) {
            change(from, mw);
            change(to, -mw);
        }
    }

    /** Spans come nearly in order, so a change's place is near the end. */
    private void change(long second, long mw) {
        if (count == seconds.length) {
            seconds = Arrays.copyOf(seconds, 2 * count);
            changes = Arrays.copyOf(changes, 2 * count);
        }
        int at = count++;
        for (; at > 0 && seconds[at - 1] > second; at--) {
            seconds[at] = seconds[at - 1];
            changes[at] = changes[at - 1];
        }
        seconds[at] = second;
        changes[at] = mw;
    }

    public HourlyAverage adding(Collection<Outage> outages) {
        outages.forEach(outage -> add(outage.start(), outage.end(), outage.curtailment()));
        return this;
    }

    /** The spans' sum from each moment at which it changes, in seconds from the period's start. */
    public NavigableMap<Long, Long> levels() {
        NavigableMap<Long, Long> levels = new TreeMap<>(Map.of(0L, 0L));
        long level = 0;
        for (int change = 0; change < count; change++) {
            level += changes[change];
            levels.put(seconds[change], level);
        }
        return levels;
    }

    /** Each slot's average of the spans' sum, which is held to {@code cap} at every moment. */
    public long[] cappedAt(long cap) {
        long[] hourly = new long[hours];
        long level = 0;
        long at = 0;
        for (int change = 0; change < count; change++) {
            while (at < seconds[change]) {
                int slot = (int) (at / TradingDay.SECONDS_PER_HOUR);
                long until = Math.min(seconds[change], (slot + 1L) * TradingDay.SECONDS_PER_HOUR);
                hourly[slot] += Math.min(level, cap) * (until - at);
                at = until;
            }
            level += changes[change];
        }
        for (int slot = 0; slot < hours; slot++) {
            hourly[slot] = (hourly[slot] + TradingDay.SECONDS_PER_HOUR / 2) / TradingDay.SECONDS_PER_HOUR;
        }
        return hourly;
    }
}
