package raworkbench.raaim.method;

import java.util.Arrays;
import java.util.List;
import java.util.function.LongToDoubleFunction;
import raworkbench.core.HourSet;
import raworkbench.core.Mw;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Capacity;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.Performance;
import raworkbench.raaim.Product;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** The method in force until March 2018: both products are added, and every assessment hour weighs alike. */
final class HourlyMethod {
    private HourlyMethod() {}

    static Assessment assess(ResourceMonth month, RaaimRules rules, List<DayHours> days) {
        List<HourSet> assessed = days.stream()
                .map(day -> day.hours(Product.COMBINED))
                .filter(hours -> !hours.isEmpty())
                .toList();
        int hoursAssessed = assessed.stream().mapToInt(HourSet::count).sum();
        int possibleDays = possibleDays(month, rules);
        List<DayLine> dayLines = days.stream()
                .map(day -> DayLine.of(day, Product.COMBINED, possibleDays))
                .filter(DayLine::hasObligation)
                .toList();

        Performance total =
                dayLines.stream().map(day -> day.choice().used()).reduce(Performance.NONE, Performance::plus);
        LongToDoubleFunction monthlyMw = mwh -> Mw.value(mwh) / hoursAssessed * assessed.size() / possibleDays;
        List<MonthLine> lines = dayLines.isEmpty()
                ? List.of()
                : List.of(MonthLine.of(
                        Product.COMBINED,
                        Mw.value(total.obligation()),
                        Mw.value(total.available()),
                        Unit.MWH,
                        monthlyMw.applyAsDouble(total.obligation()),
                        month,
                        dayLines,
                        day -> monthlyMw.applyAsDouble(day.choice().used().obligation()),
                        rules));
        return new HourlyAssessment(month, rules, days, dayLines, lines, hoursAssessed, assessed.size(), possibleDays);
    }

    /** The days on which any product shown in the month can be assessed. */
    private static int possibleDays(ResourceMonth month, RaaimRules rules) {
        return Arrays.stream(Capacity.values())
                .filter(capacity -> month.days().stream().anyMatch(day -> day.shows(capacity)))
                .mapToInt(rules::possibleDays)
                .max()
                .orElse(0);
    }
}
