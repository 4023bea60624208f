package raworkbench.ui.model.statement;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import raworkbench.app.statement.CauseOffer;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.statement.DifferenceBars;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.check.DayDifference;
import raworkbench.ui.model.CalendarDay;

/**
 * The calendar of a line's difference. It has the days in which CAISO's determinants differ, or else those that a cause would change.
 *
 * @param found whether CAISO's own figures show the days, rather than a cause that may be wrong
 * @param first the day to start at
 */
public record DifferingDays(boolean found, String title, String caption, List<CalendarDay> days, LocalDate first) {
    private static final double FAINT = 0.3;
    private static final double STRONG = 0.75;

    /** Empty if no day is singled out. {@code picked} are the ways that the user has picked for the cause. */
    public static Optional<DifferingDays> of(CheckedLine line, Finding.Candidate cause, List<Reason.Way> picked) {
        List<DayDifference> rows = line.days();
        return rows.isEmpty()
                ? ofCause(line.finding().key().month(), cause, picked)
                : Optional.of(ofDeterminants(line, rows));
    }

    private static DifferingDays ofDeterminants(CheckedLine line, List<DayDifference> rows) {
        SortedMap<LocalDate, Money> effects = DifferenceBars.effects(rows);
        double largest =
                Collections.max(effects.values(), comparing(Money::abs)).abs().value();
        List<CalendarDay> days = month(line.finding().key().month(), date -> {
            Money effect = effects.get(date);
            if (effect == null) {
                return plain(date, "no figure that CAISO gives differs.");
            }
            return new CalendarDay(
                    date,
                    effect.isZero() ? "≠" : brief(effect),
                    "",
                    Text.day(date) + ": CAISO's determinants differ, which moves the charge by " + effect.signed()
                            + ".",
                    effect.isZero() ? FAINT : Math.max(FAINT, effect.abs().value() / largest),
                    false);
        });
        return new DifferingDays(
                true,
                Text.count(effects.size(), "day") + (effects.size() == 1 ? " differs" : " differ"),
                "By CAISO's determinants, with the effect in $",
                days,
                effects.firstKey());
    }

    private static Optional<DifferingDays> ofCause(YearMonth month, Finding.Candidate cause, List<Reason.Way> picked) {
        SortedSet<LocalDate> possible = new TreeSet<>();
        Set<LocalDate> certain = new HashSet<>();
        Set<LocalDate> open = new HashSet<>();
        for (Reason reason : cause.reasons()) {
            for (LocalDate date : reason.ways().stream()
                    .flatMap(way -> way.days().stream())
                    .distinct()
                    .toList()) {
                possible.add(date);
                (reason.ways().stream().allMatch(way -> way.days().contains(date)) ? certain : open).add(date);
            }
        }
        if (possible.isEmpty()) {
            return Optional.empty();
        }
        List<CalendarDay> days = month(month, date -> {
            if (!possible.contains(date)) {
                return plain(date, "this cause would not change it.");
            }
            String words = (certain.contains(date) ? " It would differ if this is the cause." : "")
                    + (open.contains(date) ? " Only some of the changes that give this amount concern it." : "");
            return new CalendarDay(
                    date,
                    open.contains(date) ? "?" : "≠",
                    "",
                    Text.day(date) + "." + words,
                    certain.contains(date) ? STRONG : FAINT,
                    false);
        });
        LocalDate first = CauseOffer.tellingDay(picked).orElse(possible.first());
        return Optional.of(new DifferingDays(
                false,
                "Days this cause would change",
                open.isEmpty() ? "Candidates, not findings" : "Candidates, not findings. ? marks alternatives.",
                days,
                first));
    }

    private static List<CalendarDay> month(YearMonth month, Function<LocalDate, CalendarDay> day) {
        return TradingDay.in(month).stream().map(TradingDay::date).map(day).toList();
    }

    private static CalendarDay plain(LocalDate date, String words) {
        return new CalendarDay(date, "", "", Text.day(date) + ": " + words, CalendarDay.IDLE, false);
    }

    /** A cell has room for about five characters. */
    private static String brief(Money effect) {
        double size = effect.abs().value();
        String digits = size >= 999_500
                ? Text.brief(size / 1e6) + "m"
                : size >= 999.5 ? Text.brief(size / 1e3) + "k" : Text.brief(size);
        return (effect.cents() < 0 ? "−" : "+") + digits;
    }
}
