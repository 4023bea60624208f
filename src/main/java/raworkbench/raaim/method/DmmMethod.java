package raworkbench.raaim.method;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.core.HourSet;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Method;
import raworkbench.raaim.MonthFigure;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** The market monitor's alternative of October 2017: one share for all products, applied to the largest of them. */
record DmmMethod(String name, String summary, String source) implements Method {
    static final String SOURCE = "DMM's comments of 3 October 2017";

    /** A day's two products, each as a part of its own month. */
    private record Day(DayLine generic, DayLine flexible) {
        Stream<DayLine> both() {
            return Stream.of(generic, flexible).filter(DayLine::hasObligation);
        }

        double share() {
            return (part(generic, generic.availableMw()) + part(flexible, flexible.availableMw()))
                    / (owed(generic) + owed(flexible));
        }

        DayLine larger() {
            return owed(flexible) > owed(generic) ? flexible : generic;
        }

        /** The larger product's obligation, of which the common share is available. */
        DayLine line() {
            DayLine net = larger();
            return new DayLine(
                    net.date(),
                    Product.COMBINED,
                    net.choice(),
                    net.obligationMw(),
                    net.obligationMw() * share(),
                    1,
                    net.possibleDays());
        }
    }

    @Override
    public boolean countsOverlapOnce() {
        return false;
    }

    @Override
    public List<Notice> notices(Assessment month) {
        double most = month.dayLines().stream()
                .mapToDouble(DayLine::obligationMw)
                .max()
                .orElse(0);
        return month.lines().stream().anyMatch(line -> line.obligationMw() > most + 1e-9)
                ? List.of(
                        NoticeKind.METHOD.of(
                                "Under dmm, a resource with both products can have a monthly obligation above its larger showing."))
                : List.of();
    }

    @Override
    public Assessment assess(ResourceMonth month, RaaimRules rules, List<DayHours> days) {
        List<DayLine> lines = days.stream()
                .map(day -> products(day, rules))
                .filter(day -> day.larger().hasObligation())
                .map(Day::line)
                .toList();
        double owed = lines.stream().mapToDouble(DmmMethod::owed).sum();
        double met =
                lines.stream().mapToDouble(day -> part(day, day.availableMw())).sum();
        return new Result(
                month,
                rules,
                days,
                lines,
                lines.isEmpty()
                        ? List.of()
                        : List.of(MonthLine.of(
                                Product.COMBINED, owed, met, Unit.MW, owed, days, lines, DmmMethod::owed, rules)));
    }

    private static Day products(DayHours day, RaaimRules rules) {
        return new Day(DayLine.of(day, Product.GENERIC, rules), DayLine.of(day, Product.FLEXIBLE, rules));
    }

    private static double owed(DayLine line) {
        return part(line, line.obligationMw());
    }

    private static double part(DayLine line, double mw) {
        return mw == 0 ? 0 : mw / line.possibleDays();
    }

    private record Result(
            ResourceMonth input, RaaimRules rules, List<DayHours> days, List<DayLine> dayLines, List<MonthLine> lines)
            implements Assessment {
        @Override
        public List<Step> explainDay(DayLine line, HourSet detail) {
            DayHours hours = day(line.date());
            Day day = products(hours, rules);
            List<Step> steps = new ArrayList<>();
            day.both()
                    .forEach(product -> HourSteps.throughMarketChoice(hours, product, detail)
                            .forEach(step -> steps.add(step.citing(SOURCE))));
            Function<ToDoubleFunction<DayLine>, String> parts = mw -> day.both()
                    .map(each -> number(mw.applyAsDouble(each), 6) + " ÷ " + each.possibleDays())
                    .collect(joining(" + "));
            steps.add(Step.of(
                            "Share available, " + Text.day(line.date()),
                            "available ÷ obligation, each product's daily average over its possible days, added",
                            "(" + parts.apply(DayLine::availableMw) + ") ÷ (" + parts.apply(DayLine::obligationMw)
                                    + ")",
                            day.share() * 100,
                            Unit.PERCENT)
                    .citing(SOURCE)
                    .reading(line.date(), hours.hours(Product.COMBINED)));
            steps.add(netRequirement("Net requirement, " + Text.day(line.date()), line));
            return steps;
        }

        private Step netRequirement(String title, DayLine line) {
            return Step.of(
                            title,
                            "the larger product's daily average over its possible days",
                            products(day(line.date()), rules)
                                    .both()
                                    .map(each -> number(each.obligationMw(), 6) + " ÷ " + each.possibleDays())
                                    .collect(joining(", ", "max(", ")")),
                            owed(line),
                            Unit.MW)
                    .citing(SOURCE)
                    .reading(line.date(), day(line.date()).hours(Product.COMBINED));
        }

        @Override
        public Map<MonthFigure, Step> explainMonth(MonthLine line) {
            double largest =
                    dayLines.stream().mapToDouble(DayLine::obligationMw).max().orElse(0);
            Step availability = MonthSteps.availability(line, "the days' shares, weighted by their net requirements")
                    .citing(SOURCE)
                    .restingOn(dayLines.stream()
                            .map(day -> Step.of(
                                            Text.shortDay(day.date()),
                                            "net requirement × share available",
                                            number(owed(day), 6) + " × "
                                                    + Text.percent(day.availableMw() / day.obligationMw(), 4),
                                            part(day, day.availableMw()),
                                            Unit.MW)
                                    .reading(day.date(), day(day.date()).hours(Product.COMBINED)))
                            .toList());
            Step obligation = Step.of(
                            MonthSteps.title(line, "Monthly obligation"),
                            "the sum of the days' net requirements",
                            "",
                            line.obligationMw(),
                            Unit.MW)
                    .restingOn(dayLines.stream()
                            .map(day -> netRequirement(Text.shortDay(day.date()), day))
                            .toList())
                    .citing(SOURCE)
                    .noting(
                            line.obligationMw() > largest + 1e-9
                                    ? "This is more than the larger showing, since flexible capacity also counts on days when generic does not."
                                    : "");
            return MonthSteps.throughCharge(line, availability, obligation);
        }
    }
}
