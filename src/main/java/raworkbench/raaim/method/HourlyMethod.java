package raworkbench.raaim.method;

import static java.util.Comparator.comparing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Map;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Method;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.Performance;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** Methods in which every assessment hour weighs alike: the rule until March 2018, and SDG&E's split of it. */
record HourlyMethod(String name, String summary, String source, List<Product> products) implements Method {
    /** How a product's MWh become monthly MW. */
    record Span(int hoursAssessed, int daysAssessed, int possibleDays) {
        double monthlyMw(long mwh) {
            return Mw.value(mwh) / hoursAssessed * daysAssessed / possibleDays;
        }
    }

    @Override
    public Assessment assess(ResourceMonth month, RaaimRules rules, List<DayHours> days) {
        Map<Product, Span> spans = new EnumMap<>(Product.class);
        List<DayLine> dayLines = new ArrayList<>();
        List<MonthLine> lines = new ArrayList<>();
        for (Product product : products) {
            Span span = span(product, days, rules);
            List<DayLine> own = days.stream()
                    .map(day -> DayLine.of(day, product, span.possibleDays()))
                    .filter(DayLine::hasObligation)
                    .toList();
            Performance total =
                    own.stream().map(day -> day.choice().used()).reduce(Performance.NONE, Performance::plus);
            if (!own.isEmpty()) {
                lines.add(MonthLine.of(
                        product,
                        Mw.value(total.obligation()),
                        Mw.value(total.available()),
                        Unit.MWH,
                        span.monthlyMw(total.obligation()),
                        days,
                        own,
                        day -> span.monthlyMw(day.choice().used().obligation()),
                        rules));
            }
            spans.put(product, span);
            dayLines.addAll(own);
        }
        dayLines.sort(comparing(DayLine::date));
        return new HourlyAssessment(month, rules, days, dayLines, lines, spans);
    }

    /** Possible days are those on which any of the product's capacity shown in the month can be assessed. */
    private static Span span(Product product, List<DayHours> days, RaaimRules rules) {
        IntSummaryStatistics hours = days.stream()
                .mapToInt(day -> day.hours(product).count())
                .filter(count -> count > 0)
                .summaryStatistics();
        List<Capacity> shown = Arrays.stream(Capacity.values())
                .filter(capacity -> (product == Product.COMBINED || capacity.product() == product)
                        && days.stream().anyMatch(day -> day.input().shows(capacity)))
                .toList();
        long possibleDays = days.stream()
                .filter(day -> shown.stream()
                        .anyMatch(capacity -> !rules.hours(capacity, day.date()).isEmpty()))
                .count();
        return new Span((int) hours.getSum(), (int) hours.getCount(), (int) Math.max(1, possibleDays));
    }
}
