package raworkbench.core.fleet.outage;

import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import org.jspecify.annotations.Nullable;
import raworkbench.core.TradingDay;

/** The time-weighted MW that spans of time put into each hour of a day, or of a longer period. */
public final class HourlyAverage {
    private static final int ROOM = 4;

    private final long origin;
    private final int hours;

    /** The seconds of the period at which a span starts or ends, in order, and the change in total MW at each. */
    private long[] seconds = new long[ROOM];

    private long[] changes = new long[ROOM];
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

    /** Changes at one moment are kept as one, so however many spans there are, a day has only so many. */
    private void change(long second, long mw) {
        // Spans come nearly in order, so a change's place is often the end.
        int at =
                count == 0 || seconds[count - 1] < second ? -count - 1 : Arrays.binarySearch(seconds, 0, count, second);
        if (at >= 0) {
            changes[at] += mw;
            return;
        }
        if (count == seconds.length) {
            seconds = Arrays.copyOf(seconds, 2 * count);
            changes = Arrays.copyOf(changes, 2 * count);
        }
        at = -at - 1;
        System.arraycopy(seconds, at, seconds, at + 1, count - at);
        System.arraycopy(changes, at, changes, at + 1, count - at);
        seconds[at] = second;
        changes[at] = mw;
        count++;
    }

    public HourlyAverage copy() {
        HourlyAverage copy = new HourlyAverage(Instant.ofEpochSecond(origin), hours);
        copy.seconds = Arrays.copyOf(seconds, count + ROOM);
        copy.changes = Arrays.copyOf(changes, count + ROOM);
        copy.count = count;
        return copy;
    }

    public HourlyAverage adding(Collection<Outage> outages) {
        outages.forEach(outage -> add(outage.start(), outage.end(), outage.curtailment()));
        return this;
    }

    /** Whether at some moment the spans' sum reaches {@code mw}, while the sum of a part of them does not. */
    public boolean reachesWithout(HourlyAverage part, long mw) {
        long level = 0;
        long partLevel = 0;
        for (int change = 0, other = 0; change < count; change++) {
            level += changes[change];
            for (; other < part.count && part.seconds[other] <= seconds[change]; other++) {
                partLevel += part.changes[other];
            }
            if (level >= mw && partLevel < mw) {
                return true;
            }
        }
        return false;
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
