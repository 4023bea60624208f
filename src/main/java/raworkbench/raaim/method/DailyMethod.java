package raworkbench.raaim.method;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import raworkbench.core.Groups;
import raworkbench.core.Mw;
import raworkbench.core.Product;
import raworkbench.core.Unit;
import raworkbench.core.rules.ChargePeriod;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.Method;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** Each product is assessed by the day, and every day weighs by its MW: the rule from April 2018, and two variants of it. */
record DailyMethod(String name, String summary, String source, boolean countsOverlapOnce, boolean weighted)
        implements Method {

    /** A day's two products before weighting, and the factor that weights them. */
    record Weighting(DayLine generic, DayLine flexible, double uncappedGenericMw, double factor) {}

    @Override
    public Assessment assess(ResourceMonth month, RaaimRules rules, List<DayHours> days) {
        List<Weighting> weightings = new ArrayList<>(days.size());
        List<DayLine> dayLines = new ArrayList<>(2 * days.size());
        for (DayHours day : days) {
            Weighting weighting = weigh(day, rules);
            weightings.add(weighting);
            for (DayLine line : List.of(weighting.generic(), weighting.flexible())) {
                if (line.hasObligation()) {
                    dayLines.add(line.weightedBy(weighting.factor()));
                }
            }
        }
        List<MonthLine> lines = new ArrayList<>();
        inPeriods(Product.GENERIC, dayLines, days, rules).ifPresent(lines::add);
        inPeriods(Product.FLEXIBLE, dayLines, days, rules).ifPresent(lines::add);
        return new DailyAssessment(month, rules, days, weighted, weightings, dayLines, lines);
    }

    @Override
    public boolean takesPeriods() {
        return true;
    }

    private Weighting weigh(DayHours day, RaaimRules rules) {
        DayLine generic = DayLine.of(day, Product.GENERIC, rules);
        DayLine flexible = DayLine.of(day, Product.FLEXIBLE, rules);
        double uncapped = Mw.value(day.in(generic.choice().market()).uncappedGeneric())
                / Math.max(1, day.genericHours().count());
        return new Weighting(
                generic,
                flexible,
                uncapped,
                weighted
                        ? weightingFactor(uncapped, generic.averageObligationMw(), flexible.averageObligationMw())
                        : 1);
    }

    /** Scales a day's obligations so that overlapping MW count once. Tariff 40.9.4(a)(3). */
    private static double weightingFactor(double uncappedGenericMw, double genericMw, double flexibleMw) {
        double assessed = genericMw + flexibleMw;
        return assessed == 0 ? 1 : Math.max(uncappedGenericMw, flexibleMw) / assessed;
    }

    /** A day's part in the monthly MW. Tariff 40.9.4(c). */
    static double monthlyMw(DayLine day) {
        return day.obligationMw() / day.possibleDays();
    }

    /** Under a shorter period, the month's formulas are applied to each period's days alone. */
    private static Optional<MonthLine> inPeriods(
            Product product, List<DayLine> all, List<DayHours> month, RaaimRules rules) {
        Optional<MonthLine> whole = monthLine(product, all, month, rules);
        return rules.period() == ChargePeriod.MONTH
                ? whole
                : whole.map(line -> line.inPeriods(Groups.by(
                                all.stream()
                                        .filter(day -> day.product() == product)
                                        .toList(),
                                day -> rules.period().indexOf(day.date()))
                        .values()
                        .stream()
                        .map(days -> new MonthLine.Period(
                                days.get(0).date(),
                                days.get(days.size() - 1).date(),
                                monthLine(product, days, month, rules).orElseThrow()))
                        .toList()));
    }

    private static Optional<MonthLine> monthLine(
            Product product, List<DayLine> all, List<DayHours> month, RaaimRules rules) {
        List<DayLine> days = new ArrayList<>(all.size());
        double owed = 0;
        double met = 0;
        double obligationMw = 0;
        for (DayLine day : all) {
            if (day.product() == product) {
                days.add(day);
                owed += day.obligationMw();
                met += day.availableMw();
                obligationMw += monthlyMw(day);
            }
        }
        return days.isEmpty()
                ? Optional.empty()
                : Optional.of(MonthLine.of(
                        product, owed, met, Unit.MW_DAYS, obligationMw, month, days, DailyMethod::monthlyMw, rules));
    }
}
