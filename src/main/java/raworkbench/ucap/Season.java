package raworkbench.ucap;

import java.time.Duration;
import java.time.Instant;
import java.time.Month;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Pacific;
import raworkbench.core.Text;

/** The peak months of a year, or the off-peak months that follow them. */
public record Season(Kind kind, int year, YearMonth first, YearMonth last) implements Comparable<Season> {
    public enum Kind {
        PEAK,
        OFF_PEAK
    }

    public static Season of(Kind kind, int year, Set<Month> peak) {
        YearMonth first = YearMonth.of(year, Collections.min(peak));
        YearMonth last = YearMonth.of(year, Collections.max(peak));
        // An off-peak season takes the year it starts in, even where the peak runs to December.
        int back = last.getMonth() == Month.DECEMBER ? 1 : 0;
        return kind == Kind.PEAK
                ? new Season(kind, year, first, last)
                : new Season(
                        kind,
                        year,
                        last.plusMonths(1).minusYears(back),
                        first.plusMonths(11).minusYears(back));
    }

    public static Season of(YearMonth month, Set<Month> peak) {
        Season season = of(peak.contains(month.getMonth()) ? Kind.PEAK : Kind.OFF_PEAK, month.getYear(), peak);
        return month.isBefore(season.first) ? of(season.kind, season.year - 1, peak) : season;
    }

    public List<YearMonth> months() {
        return Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
    }

    public Instant start() {
        return Pacific.startOf(first);
    }

    public Instant end() {
        return Pacific.endOf(last);
    }

    public int hours() {
        return slotOf(end());
    }

    /** An hour's place in the season, from 0. */
    public int slotOf(Instant time) {
        return (int) Duration.between(start(), time).toHours();
    }

    public Instant startOf(int slot) {
        return start().plus(Duration.ofHours(slot));
    }

    @Override
    public int compareTo(Season other) {
        return first.compareTo(other.first);
    }

    @Override
    public String toString() {
        return Text.id(kind) + " " + year;
    }
}
