package raworkbench.core.rules;

import java.util.Locale;
import java.util.stream.Stream;
import raworkbench.core.HourWindow;
import raworkbench.core.Text;

/** Which hours a tier charges for. */
public sealed interface TierHours {
    /** Those that the rule only names. Which they were comes with the data. */
    enum Named implements TierHours {
        NONE,
        TIGHT,
        EVENTS
    }

    /** The same hours on every day, weekends too. */
    record Daily(HourWindow window) implements TierHours {}

    /** In $/MWh. */
    record LmpAbove(double price) implements TierHours {}

    static TierHours parse(String text) {
        String bare = text.toLowerCase(Locale.ROOT).replaceAll("\\s*>\\s*", ">");
        try {
            return bare.startsWith("lmp>")
                    ? new LmpAbove(RuleParsers.decimal(bare.substring(4), TierPrice.MOST))
                    : Stream.of(Named.values())
                            .filter(named -> Text.id(named).equals(bare))
                            .<TierHours>map(named -> named)
                            .findFirst()
                            .orElseGet(() -> new Daily(HourWindow.parse(text)));
        } catch (IllegalArgumentException other) {
            throw new IllegalArgumentException("hours ending such as 18-20, or tight, events, lmp>200 or none", other);
        }
    }
}
