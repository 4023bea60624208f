package raworkbench.flex;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.load.LoadSeries;

/**
 * A rise in net load over three elapsed hours.
 *
 * @param jumps the suspect jumps that lie within it
 */
public record Ramp(Point start, Point end, List<Jump> jumps) {
    public static final Duration LENGTH = Duration.ofHours(3);

    /** MW at a moment. A part that is not known is null. */
    public record Point(
            Instant time,
            double netLoad,
            @Nullable Double load,
            @Nullable Double wind,
            @Nullable Double solar) {
        static Point of(LoadSeries series, int i) {
            Function<double[], @Nullable Double> at = mw -> Double.isNaN(mw[i]) ? null : mw[i];
            return new Point(
                    series.time(i),
                    series.netLoad()[i],
                    at.apply(series.load()),
                    at.apply(series.wind()),
                    at.apply(series.solar()));
        }
    }

    /**
     * A change in net load that is probably a fault in the data.
     *
     * @param dropout whether one of its ends is a reading of zero, which is how a missing one is often written
     */
    public record Jump(Instant from, Instant to, double mw, boolean dropout) {
        public String describe() {
            return Text.signed(mw, 0) + " MW from " + Text.clock(from) + " to " + Text.clock(to)
                    + (dropout ? ", with a reading of 0" : "");
        }
    }

    public double mw() {
        return end.netLoad() - start.netLoad();
    }

    /** Returns null unless the part is known at both ends. */
    public @Nullable Double change(Function<Point, @Nullable Double> part) {
        Double from = part.apply(start);
        Double to = part.apply(end);
        return from == null || to == null ? null : to - from;
    }

    /** A ramp belongs to the day and month in which it starts. */
    public LocalDate date() {
        return Pacific.dateOf(start.time());
    }

    public YearMonth month() {
        return YearMonth.from(date());
    }

    public boolean isSuspect() {
        return !jumps.isEmpty();
    }

    public Step step() {
        return rise("Three-hour ramp, " + Text.day(date()))
                .noting(doubt())
                .restingOn(Stream.of(part("load", Point::load), part("wind", Point::wind), part("solar", Point::solar))
                        .flatMap(Optional::stream)
                        .toList());
    }

    /** What in the data casts doubt on it, or empty. */
    String doubt() {
        return isSuspect()
                ? "It rests on " + Text.count(jumps.size(), "suspect jump") + ": "
                        + jumps.stream().map(Jump::describe).collect(joining("; ")) + "."
                : "";
    }

    Step rise(String title) {
        String formula = "net load at " + Text.clock(end.time()) + " − net load at " + Text.clock(start.time())
                + ", the day's largest rise over three hours";
        return changeStep(title, formula, start.netLoad(), end.netLoad())
                .citing(Proposal.section("4.1"))
                .reading(date(), HourSet.NONE);
    }

    private Optional<Step> part(String name, Function<Point, @Nullable Double> part) {
        Double from = part.apply(start);
        Double to = part.apply(end);
        return from == null || to == null
                ? Optional.empty()
                : Optional.of(changeStep("Change in " + name, "end − start", from, to));
    }

    private static Step changeStep(String title, String formula, double from, double to) {
        return Step.of(title, formula, number(to) + " − " + number(from), to - from, Unit.MW);
    }
}
