package raworkbench.raaim.method;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.Map;
import raworkbench.core.HourSet;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.Performance;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** The hourly method's result, and its steps. */
record HourlyAssessment(
        ResourceMonth input,
        RaaimRules rules,
        List<DayHours> days,
        List<DayLine> dayLines,
        List<MonthLine> lines,
        Map<Product, HourlyMethod.Span> spans)
        implements Assessment {

    private static final String SOURCE = "The rule until March 2018; 2018 filing, proposal section 4";

    @Override
    public List<Step> explainDay(DayLine line, HourSet detail) {
        return HourSteps.throughMarketChoice(day(line.date()), line, detail);
    }

    @Override
    public Map<MonthFigure, Step> explainMonth(MonthLine line) {
        HourlyMethod.Span span = requireNonNull(spans.get(line.product()));
        Step availability = MonthSteps.availability(
                        line, "available ÷ obligation, in MWh summed over the month's assessment hours")
                .citing(SOURCE)
                .restingOn(
                        dayLines(line.product()).stream().map(this::dayInBrief).toList());
        Step obligation = Step.of(
                        MonthSteps.title(line, "Monthly obligation"),
                        "obligation in MWh ÷ hours assessed × days assessed ÷ possible days",
                        Text.number(line.owed()) + " ÷ " + span.hoursAssessed() + " × " + span.daysAssessed() + " ÷ "
                                + span.possibleDays(),
                        line.obligationMw(),
                        Unit.MW)
                .citing(SOURCE)
                .noting(
                        "Open reading: exempt hours count as assessed, and a day is possible if any product shown can be assessed on it.");
        return MonthSteps.throughCharge(line, availability, obligation);
    }

    private Step dayInBrief(DayLine line) {
        Performance used = line.choice().used();
        return Step.of(
                        Text.shortDay(line.date()) + ", " + line.choice().market(),
                        "obligation × performance",
                        Text.mw(used.obligation()) + " × " + Text.percent(used.share(), 4),
                        Mw.value(used.available()),
                        Unit.MWH)
                .reading(line.date(), day(line.date()).hours(line.product()));
    }
}
