package raworkbench.ui.model.month;

import java.time.LocalDate;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import raworkbench.chart.MarkedHours;
import raworkbench.raaim.DayLine;
import raworkbench.ui.model.MonthModel;
import raworkbench.ui.model.Position;

/** Which of a month's outages, substitutions and costs is picked. It is kept in the position, for that month alone. */
public record Marking(MonthModel month, List<Markable> among) {
    private static final String CHOICE = "marked";

    public Optional<Markable> picked() {
        return among.stream().filter(this::isPicked).findFirst();
    }

    public boolean isPicked(Markable item) {
        return month.position().choice(CHOICE).equals(choiceOf(item));
    }

    public MarkedHours hours() {
        return picked().map(Markable::hours).orElse(MarkedHours.NONE);
    }

    public void pick(Markable item) {
        month.workspace().go(positionOf(item));
    }

    /** The position with an item marked. If the picked day has none of its hours, the day of the item that lost the most is picked. */
    Position positionOf(Markable item) {
        Position here = month.position().withoutCostSteps();
        Set<LocalDate> dates =
                item.hours().hours().stream().map(MarkedHours.At::date).collect(Collectors.toCollection(TreeSet::new));
        LocalDate date = dates.isEmpty() || dates.contains(here.date())
                ? here.date()
                : Collections.max(dates, Comparator.comparingDouble(this::unavailableMw));
        return here.choosing(CHOICE, choiceOf(item)).on(date);
    }

    /** Picks an item, or lets go of it if it is already picked. */
    public void toggle(Markable item) {
        if (isPicked(item)) {
            clear();
        } else {
            pick(item);
        }
    }

    public void clear() {
        month.workspace().go(month.position().withoutCostSteps().choosing(CHOICE, ""));
    }

    private double unavailableMw(LocalDate date) {
        return month.whatIf()
                .current()
                .dayLine(month.product(), date)
                .map(DayLine::unavailableMw)
                .orElse(0.0);
    }

    private String choiceOf(Markable item) {
        return month.title() + " " + item.key();
    }
}
