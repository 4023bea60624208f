package raworkbench.raaim.method;

import static java.util.Objects.requireNonNull;

import java.util.Map;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Method;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.ResourceMonth;

/** The methods, by the name that the rule {@code method} gives. */
public final class Methods {
    private static final Map<String, Method> BY_NAME =
            Map.of("daily", DailyMethod::assess, "hourly", HourlyMethod::assess);

    private Methods() {}

    public static Assessment assess(ResourceMonth month, RaaimRules rules) {
        return requireNonNull(BY_NAME.get(rules.values().get(RuleKeys.METHOD))).assess(month, rules);
    }
}
