package raworkbench.raaim.method;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.rules.ChargePeriod;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Method;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceDay;
import raworkbench.raaim.ResourceMonth;

/** The methods. A new one is its class, a line here, and its name in {@link RuleKeys#METHOD}. */
public final class Methods {
    private static final String FILING = "CAISO's filing of January 2018";
    private static final String IN_PROSE = FILING + ", which has it in prose only, so the formulas are this program's";
    public static final Method DAILY = new DailyMethod(
            "daily",
            "in force from April 2018; each product by the day, weighted so that overlapping MW count once",
            "tariff 40.9, in " + FILING,
            true,
            true);
    public static final Method HOURLY = new HourlyMethod(
            "hourly",
            "in force until March 2018; both products as one, by the hour",
            FILING,
            List.of(Product.COMBINED));

    private static final List<Method> ALL = List.of(
            DAILY,
            HOURLY,
            new DmmMethod(
                    "dmm",
                    "the market monitor's proposal; one share available for both products, applied to the larger",
                    DmmMethod.SOURCE),
            new HourlyMethod(
                    "sdge",
                    "SDG&E's proposal; the products apart, but still by the hour",
                    IN_PROSE,
                    List.of(Product.GENERIC, Product.FLEXIBLE)),
            new DailyMethod(
                    "additive",
                    "each product assessed in full, so that overlapping MW count twice",
                    IN_PROSE,
                    false,
                    false),
            new DailyMethod(
                    "unweighted",
                    "the daily method without its weighting factor",
                    "this program, to show what the factor does",
                    true,
                    false));

    private static final Map<String, Method> BY_NAME = ALL.stream().collect(toMap(Method::name, method -> method));

    private Methods() {}

    public static List<Method> all() {
        return ALL;
    }

    public static Assessment assess(ResourceMonth month, RaaimRules rules) {
        Method method = of(rules);
        List<DayHours> days = new ArrayList<>(month.days().size());
        for (ResourceDay day : month.days()) {
            days.add(DayHours.assess(day, rules, method.countsOverlapOnce()));
        }
        return lines(month, rules, days);
    }

    /** Assesses a changed month under the same rules, summing again only the days that changed. */
    public static Assessment reassess(Assessment before, ResourceMonth month) {
        Method method = of(before.rules());
        List<DayHours> days = new ArrayList<>(before.days());
        for (int i = 0; i < days.size(); i++) {
            if (!days.get(i).input().equals(month.days().get(i))) {
                days.set(i, DayHours.assess(month.days().get(i), before.rules(), method.countsOverlapOnce()));
            }
        }
        return lines(month, before.rules(), days);
    }

    /** The month with some days, counted from 0 and both included, taken from another assessment of it. */
    public static Assessment splice(Assessment base, Assessment other, int first, int last) {
        List<DayHours> days = new ArrayList<>(base.days());
        List<ResourceDay> inputs = new ArrayList<>(base.input().days());
        for (int i = first; i <= last; i++) {
            days.set(i, other.days().get(i));
            inputs.set(i, days.get(i).input());
        }
        return lines(base.input().withDays(inputs), base.rules(), days);
    }

    /** The month with some days' sums supposed, whatever their hours hold. */
    public static Assessment supposing(Assessment base, DayHours... supposed) {
        List<DayHours> days = new ArrayList<>(base.days());
        for (DayHours day : supposed) {
            days.set(day.date().getDayOfMonth() - 1, day);
        }
        return lines(base.input(), base.rules(), days);
    }

    /** The lines of a month that had only this day, under a method that {@link Method#takesPeriods}. */
    public static List<MonthLine> ofDayAlone(Assessment base, DayHours day) {
        return lines(base.input(), base.rules(), List.of(day)).lines();
    }

    private static Assessment lines(ResourceMonth month, RaaimRules rules, List<DayHours> days) {
        Assessment first = of(rules).assess(month, rules, days);
        return rules.hasTiers() ? TieredAssessment.over(first) : first;
    }

    /** Gives the rules back, unless their method cannot take their period. */
    public static RaaimRules checked(RaaimRules rules) {
        if (rules.period() != ChargePeriod.MONTH && !of(rules).takesPeriods()) {
            throw new BadInputException(NoticeKind.BAD_RULES
                    .of("The " + rules.method() + " method, which the rules for " + Text.month(rules.month())
                            + " have, works only by the month. Set period to month, or method to daily.")
                    .offering(Remedy.Action.SEE_RULES));
        }
        return rules;
    }

    /** The others were only proposed. */
    public static boolean wasInForce(Method method) {
        return method.equals(DAILY) || method.equals(HOURLY);
    }

    public static Method of(RaaimRules rules) {
        return requireNonNull(BY_NAME.get(rules.method()));
    }
}
