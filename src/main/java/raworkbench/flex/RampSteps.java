package raworkbench.flex;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/** Explains a ramp, and says what in the data casts doubt on it. */
final class RampSteps {
    private static final String SOURCE = Proposal.section("4.1");

    private RampSteps() {}

    static Step largest(List<Ramp> ranked) {
        Ramp largest = ranked.get(0);
        return Step.of(
                        "Largest ramp, " + Text.month(largest.month()),
                        "the largest of the month's " + Text.count(ranked.size(), "daily ramp"),
                        ranked.stream()
                                .limit(3)
                                .map(day -> number(day.mw()))
                                .collect(joining(", ", "max(", ranked.size() > 3 ? ", …)" : ")")),
                        largest.mw(),
                        Unit.MW)
                .citing(SOURCE)
                .noting("It starts on " + Text.day(largest.date()) + " at "
                        + Text.clock(largest.start().time()) + ".")
                .noting(doubt(largest))
                .restingOn(ranked.stream()
                        .map(day -> rise(Text.shortDay(day.date()), day))
                        .toList());
    }

    static Step of(Ramp ramp) {
        return rise("Three-hour ramp, " + Text.day(ramp.date()), ramp)
                .noting(doubt(ramp))
                .restingOn(parts(ramp));
    }

    static List<Notice> caveats(Collection<Ramp> shown, Ramps ramps, Predicate<YearMonth> months) {
        return Stream.concat(
                        shown.stream().filter(Ramp::isSuspect).map(ramp -> suspect(ramp, ramps)),
                        ramps.gaps().stream()
                                .filter(gap -> gap.months().anyMatch(months))
                                .map(RampSteps::missing))
                .toList();
    }

    private static Notice suspect(Ramp ramp, Ramps ramps) {
        String clean = ramps.ranked(ramp.month()).stream()
                .filter(other -> !other.isSuspect())
                .findFirst()
                .map(other -> " The month's largest daily ramp without one is " + number(other.mw(), 0) + " MW, on "
                        + other.date() + ".")
                .orElse("");
        Subject day = Subject.ALL.between(ramp.date(), ramp.date()).ofProduct(Ramps.LARGEST);
        return NoticeKind.SUSPECT_RAMP.about(
                day.called(ramp.date().toString()),
                "the ramp of " + number(ramp.mw(), 0) + " MW is doubtful. " + doubt(ramp) + clean);
    }

    private static String doubt(Ramp ramp) {
        return ramp.isSuspect()
                ? "It rests on " + Text.count(ramp.jumps().size(), "suspect jump") + ": "
                        + ramp.jumps().stream().map(Ramp.Jump::describe).collect(joining("; ")) + "."
                : "";
    }

    private static Step rise(String title, Ramp ramp) {
        String formula = "net load at " + Text.clock(ramp.end().time()) + " − net load at "
                + Text.clock(ramp.start().time()) + ", the day's largest rise over three hours";
        return change(title, formula, ramp.start().netLoad(), ramp.end().netLoad())
                .citing(SOURCE)
                .reading(ramp.date(), HourSet.NONE);
    }

    private static List<Step> parts(Ramp ramp) {
        return Stream.of(
                        part("load", ramp, Ramp.Point::load),
                        part("wind", ramp, Ramp.Point::wind),
                        part("solar", ramp, Ramp.Point::solar))
                .flatMap(Optional::stream)
                .toList();
    }

    private static Optional<Step> part(String name, Ramp ramp, Function<Ramp.Point, @Nullable Double> part) {
        Double from = part.apply(ramp.start());
        Double to = part.apply(ramp.end());
        return from == null || to == null
                ? Optional.empty()
                : Optional.of(change("Change in " + name, "end − start", from, to));
    }

    private static Step change(String title, String formula, double from, double to) {
        return Step.of(title, formula, number(to) + " − " + number(from), to - from, Unit.MW);
    }

    /** It marks the days on which a ramp could start that starts or ends in the gap. */
    private static Notice missing(Ramps.Gap gap) {
        LocalDate first = Pacific.dateOf(gap.after().minus(Ramp.LENGTH).plusSeconds(1));
        LocalDate last = Pacific.dateOf(gap.before().minusSeconds(1));
        return NoticeKind.NET_LOAD_GAP.about(
                Subject.ALL.ofProduct(Ramps.GAPS).called("").between(first, last),
                "There is no net load between " + Pacific.text(gap.after()) + " and " + Pacific.text(gap.before())
                        + ". Ramps that start or end in the gap are not counted.");
    }
}
