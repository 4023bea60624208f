package raworkbench.raaim.method;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Method;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** The methods, by the name that the rule {@code method} gives. */
public final class Methods {
    private static final Map<String, Method> BY_NAME =
            Map.of("daily", DailyMethod::assess, "hourly", HourlyMethod::assess);

    private Methods() {}

    public static Assessment assess(ResourceMonth month, RaaimRules rules) {
        return of(rules)
                .assess(
                        month,
                        rules,
                        month.days().stream()
                                .map(day -> DayHours.assess(day, rules))
                                .toList());
    }

    /** Assesses a changed month under the same rules, summing again only the days that changed. */
    public static Assessment reassess(Assessment before, ResourceMonth month) {
        List<DayHours> days = new ArrayList<>(before.days());
        for (int i = 0; i < days.size(); i++) {
            if (!days.get(i).input().equals(month.days().get(i))) {
                days.set(i, DayHours.assess(month.days().get(i), before.rules()));
            }
        }
        return of(before.rules()).assess(month, before.rules(), days);
    }

    private static Method of(RaaimRules rules) {
        return requireNonNull(BY_NAME.get(rules.method()));
    }
}
