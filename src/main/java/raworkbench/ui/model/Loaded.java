package raworkbench.ui.model;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.temporal.ChronoUnit;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.app.FindRamps;
import raworkbench.app.Selection;
import raworkbench.app.Study;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.raaim.Assess;
import raworkbench.core.BadInputException;
import raworkbench.flex.Ramp;
import raworkbench.raaim.DayLine;
import raworkbench.store.StoredCase;

/** An open case, with the slow parts of showing it already worked out. Made off the window's thread. */
public record Loaded(OpenedCase opened, Assess assess, FindRamps ramps, List<YearMonth> rampMonths) {
    static Loaded of(OpenedCase opened) {
        FindRamps ramps = FindRamps.in(opened.study());
        return new Loaded(
                opened,
                new Assess(opened.study(), Selection.ALL),
                ramps,
                ramps.ramps().months());
    }

    public StoredCase stored() {
        return opened.stored();
    }

    public Study study() {
        return opened.study();
    }

    public List<String> resources() {
        return List.copyOf(assess.months().keySet());
    }

    /** The months that a page can show from this position. */
    public List<YearMonth> months(Position position) {
        List<YearMonth> assessed =
                List.copyOf(assess.months().getOrDefault(position.resource(), Collections.emptySortedSet()));
        return switch (position.page()) {
            case MONTH -> assessed;
            case NET_LOAD -> rampMonths;
            case RULES, DATA ->
                Stream.concat(assessed.stream(), rampMonths.stream())
                        .distinct()
                        .sorted()
                        .toList();
        };
    }

    /** The nearest position that exists in this case. */
    Position settle(Position wanted) {
        Position position = assess.months().isEmpty() || assess.months().containsKey(wanted.resource())
                ? wanted
                : wanted.ofResource(assess.months().firstKey());
        List<YearMonth> months = months(position);
        if (months.isEmpty() || months.contains(position.month())) {
            return position;
        }
        return inMonth(
                position,
                Collections.min(
                        months,
                        Comparator.comparingLong(
                                month -> Math.abs(position.month().until(month, ChronoUnit.MONTHS)))));
    }

    /** The month's most telling day: its largest ramp, or the day that lost the most while still offering something. */
    Position inMonth(Position position, YearMonth month) {
        Optional<LocalDate> day = position.page() == Page.NET_LOAD
                ? ramps.ramps().ranked(month).stream().findFirst().map(Ramp::date)
                : worstDay(position.resource(), month);
        return position.on(day.orElse(month.atDay(1)), Position.ANY_HOUR);
    }

    private Optional<LocalDate> worstDay(String resource, YearMonth month) {
        if (!assess.months()
                .getOrDefault(resource, Collections.emptySortedSet())
                .contains(month)) {
            return Optional.empty();
        }
        try {
            return assess.one(resource, month).dayLines().stream()
                    .max(Comparator.<DayLine, Boolean>comparing(day -> day.availableMw() > 0 && day.unavailableMw() > 0)
                            .thenComparingDouble(DayLine::unavailableMw))
                    .map(DayLine::date);
        } catch (BadInputException shownByTheMonthPage) {
            return Optional.empty();
        }
    }
}
