package raworkbench.flex.supply;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.flex.Proposal;

/** The first day of a month on which the fewest MW count. That it decides for the month is an open reading. */
public record WorstDay(LocalDate date, double mw, boolean varies) {
    static WorstDay of(YearMonth month, ToDoubleFunction<LocalDate> counted) {
        List<WorstDay> days = TradingDay.in(month).stream()
                .map(day -> new WorstDay(day.date(), counted.applyAsDouble(day.date()), false))
                .toList();
        WorstDay worst = Collections.min(days, Comparator.comparingLong(day -> Mw.of(day.mw)));
        return new WorstDay(worst.date, worst.mw, days.stream().anyMatch(day -> day.mw > worst.mw + Backstop.NOISE_MW));
    }

    String note() {
        return "Open reading: each day is tested, and the worst counts."
                + (varies ? " That is " + Text.day(date) + "." : "");
    }

    Step deficiency(String title, String formula, double requiredMw) {
        return Step.excess(title, formula, requiredMw, mw, Math.max(0, requiredMw - mw))
                .citing(Proposal.section("10"))
                .noting(varies ? note() : "");
    }
}
