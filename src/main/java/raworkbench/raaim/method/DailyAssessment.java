package raworkbench.raaim.method;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** The daily method's result, and its steps. */
record DailyAssessment(
        ResourceMonth input,
        RaaimRules rules,
        List<DayHours> days,
        boolean weighted,
        List<DailyMethod.Weighting> weightings,
        List<DayLine> dayLines,
        List<MonthLine> lines)
        implements Assessment {

    @Override
    public List<Step> explainDay(DayLine line, HourSet detail) {
        DayHours day = day(line.date());
        List<Step> steps = new ArrayList<>(HourSteps.throughMarketChoice(day, line, detail));
        steps.add(
                weighted
                        ? weightingFactor(day)
                        : Step.given(
                                        "Weighting factor, " + Text.day(day.date()),
                                        "this method has none",
                                        1,
                                        Unit.FACTOR)
                                .reading(day.date(), day.hours(Product.COMBINED)));
        steps.add(dailyObligation(day, line));
        steps.add(dailyAvailability(day, line));
        return steps;
    }

    @Override
    public Map<MonthFigure, Step> explainMonth(MonthLine line) {
        List<DayLine> assessed = dayLines(line.product());
        Step availability = MonthSteps.availability(
                        line, "available ÷ obligation, each weighted and summed over the days")
                .restingOn(assessed.stream().map(this::dayInBrief).toList());
        return MonthSteps.throughCharge(line, availability, monthlyMw(line, assessed));
    }

    private Step weightingFactor(DayHours day) {
        DailyMethod.Weighting weighting = weightings.get(day.date().getDayOfMonth() - 1);
        String generic = number(weighting.generic().averageObligationMw());
        String flexible = number(weighting.flexible().averageObligationMw());
        Market genericMarket = weighting.generic().choice().market();
        Step shown = average(
                "Generic shown, less exempt",
                day,
                Product.GENERIC,
                genericMarket,
                day.in(genericMarket).uncappedGeneric(),
                weighting.uncappedGenericMw());
        return Step.of(
                        "Weighting factor, " + Text.day(day.date()),
                        "larger of generic and flexible shown ÷ (generic above flexible + flexible)",
                        "max(" + number(weighting.uncappedGenericMw()) + ", " + flexible + ") ÷ (" + generic + " + "
                                + flexible + ")",
                        weighting.factor(),
                        Unit.FACTOR)
                .citing("Tariff 40.9.4(a)(3)")
                .noting(
                        weighting.factor() > 1 + 1e-9
                                ? "Above 1, which exemptions, substitutions or a different market for each product can cause."
                                : "")
                .reading(day.date(), day.hours(Product.COMBINED))
                .restingOn(List.of(
                        shown,
                        average("Generic above flexible", day, weighting.generic()),
                        average("Flexible", day, weighting.flexible())));
    }

    private static Step average(String title, DayHours day, DayLine line) {
        return average(
                title,
                day,
                line.product(),
                line.choice().market(),
                line.choice().used().obligation(),
                line.averageObligationMw());
    }

    private static Step average(String title, DayHours day, Product product, Market market, long sum, double mw) {
        HourSet hours = day.hours(product);
        String numbers = hours.isEmpty()
                ? "none assessed"
                : Text.mw(sum) + " MWh " + market.label() + " ÷ " + hours.count() + " h";
        return Step.of(title, "sum over the assessment hours ÷ their number", numbers, mw, Unit.MW)
                .reading(day.date(), hours);
    }

    private static Step dailyObligation(DayHours day, DayLine line) {
        return weighted("obligation", day, line, line.choice().used().obligation(), line.obligationMw());
    }

    private static Step dailyAvailability(DayHours day, DayLine line) {
        return weighted("availability", day, line, line.choice().used().available(), line.availableMw());
    }

    private static Step weighted(String what, DayHours day, DayLine line, long sum, double mw) {
        HourSet hours = day.hours(line.product());
        return Step.of(
                        "Daily " + what + ", " + line.product().id() + ", " + Text.day(day.date()),
                        line.choice().market().label() + " " + what + " in MWh ÷ assessment hours × weighting factor",
                        Text.mw(sum) + " ÷ " + hours.count() + " × " + number(line.weightingFactor(), 6),
                        mw,
                        Unit.MW)
                .citing("Tariff 40.9.4(a)(3); 2018 filing, Appendix B")
                .reading(day.date(), hours);
    }

    private Step dayInBrief(DayLine line) {
        return Step.of(
                        Text.shortDay(line.date()) + ", " + line.choice().market(),
                        "daily obligation × performance",
                        number(line.obligationMw()) + " × "
                                + Text.percent(line.choice().used().share(), 4),
                        line.availableMw(),
                        Unit.MW)
                .reading(line.date(), day(line.date()).hours(line.product()));
    }

    private Step monthlyMw(MonthLine line, List<DayLine> assessed) {
        String sums = assessed.stream()
                .collect(groupingBy(
                        DayLine::possibleDays, LinkedHashMap::new, Collectors.summingDouble(DayLine::obligationMw)))
                .entrySet()
                .stream()
                .map(group -> number(group.getValue(), 6) + " ÷ " + group.getKey())
                .collect(joining(" + "));
        List<Step> parts = assessed.stream()
                .map(day -> Step.of(
                                Text.shortDay(day.date()),
                                "daily obligation ÷ possible days",
                                number(day.obligationMw()) + " ÷ " + day.possibleDays(),
                                DailyMethod.monthlyMw(day),
                                Unit.MW)
                        .reading(day.date(), day(day.date()).hours(day.product())))
                .toList();
        return Step.of(
                        MonthSteps.title(line, "Monthly obligation"),
                        "daily obligations ÷ days in the month on which that product or category can be assessed",
                        sums,
                        line.obligationMw(),
                        Unit.MW)
                .citing("Tariff 40.9.4(c)")
                .noting(
                        "Open reading: the divisor follows the filing's formulas; the tariff speaks of all the month's days.")
                .restingOn(parts);
    }
}
