package raworkbench.raaim.check.mistake;

import static java.util.stream.Collectors.toMap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.AssessmentHours;
import raworkbench.core.HourWindow;
import raworkbench.core.Market;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Cause;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.raaim.method.Methods;

/** Mistakes in the method, the holidays, the assessment hours and the markets. */
public final class RuleMistakes {
    private static final int MOST_SHIFT = 3;

    private RuleMistakes() {}

    public static Stream<Mistake> of(TriedMonth base, Rulebook rulebook) {
        RaaimRules rules = base.month().rules();
        return Stream.of(Stream.of(method(rules)), holidays(rules), windows(base.month(), rulebook), markets(base))
                .flatMap(kind -> kind);
    }

    public static Mistake method(RaaimRules rules) {
        String other = (Methods.of(rules).equals(Methods.DAILY) ? Methods.HOURLY : Methods.DAILY).name();
        return inRules(
                Cause.METHOD,
                "The " + other + " method was used, not the " + rules.method() + ".",
                Map.of(RuleKeys.METHOD, other));
    }

    private static Stream<Mistake> holidays(RaaimRules rules) {
        String calendar = rules.values().get(RuleKeys.HOLIDAYS).equals("federal") ? "nerc" : "federal";
        boolean observed = rules.values().get(RuleKeys.HOLIDAYS_OBSERVED);
        return Stream.of(
                inRules(
                        Cause.HOLIDAYS,
                        "The " + (calendar.equals("nerc") ? "NERC" : calendar) + " holiday calendar was used.",
                        Map.of(RuleKeys.HOLIDAYS, calendar)),
                inRules(
                        Cause.HOLIDAYS,
                        "A weekend holiday was " + (observed ? "not " : "") + "moved to a weekday.",
                        Map.of(RuleKeys.HOLIDAYS_OBSERVED, Boolean.toString(!observed))));
    }

    private static Stream<Mistake> windows(Assessment month, Rulebook rulebook) {
        MonthRules rules = month.rules().values();
        boolean tight = month.rules().tightHours().isPresent();
        List<Capacity> shown = Arrays.stream(Capacity.values())
                .filter(capacity -> capacity != Capacity.GENERIC || !tight)
                .filter(month.input()::shows)
                .toList();
        int[] shifts = IntStream.rangeClosed(-MOST_SHIFT, MOST_SHIFT)
                .filter(by -> by != 0)
                .toArray();
        List<Mistake> mistakes = new ArrayList<>();
        if (tight) {
            HourWindow usual = rules.window(RuleKeys.GENERIC_HOURS);
            mistakes.add(inRules(
                    Cause.HOURS,
                    "Generic was assessed in HE" + usual + ", not in the tight hours.",
                    Map.of(RuleKeys.GENERIC_HOURS, usual.toString())));
        }
        for (Capacity capacity : shown) {
            RuleKey<? extends AssessmentHours> key = capacity.hoursKey();
            HourWindow right = rules.window(key);
            Stream.concat(
                            Arrays.stream(shifts).mapToObj(by -> moved(right, by)),
                            rulebook.values(key).stream()
                                    .map(value -> key.parse(value.value()))
                                    .filter(HourWindow.class::isInstance))
                    .distinct()
                    .filter(window -> !window.equals(right))
                    .forEach(window -> mistakes.add(inRules(
                            Cause.HOURS,
                            Text.capitalized(capacity.label()) + " was assessed in HE" + window + ", not HE" + right
                                    + ".",
                            Map.of(key, window.toString()))));
        }
        for (int by : shown.size() > 1 ? shifts : new int[0]) {
            mistakes.add(inRules(
                    Cause.HOURS,
                    "Every window was " + Text.count(Math.abs(by), "hour") + (by < 0 ? " early." : " late."),
                    shown.stream()
                            .collect(toMap(
                                    Capacity::hoursKey,
                                    capacity -> moved(rules.window(capacity.hoursKey()), by)
                                            .toString()))));
        }
        return mistakes.stream();
    }

    private static HourWindow moved(HourWindow window, int by) {
        IntUnaryOperator inDay = hour -> Math.max(1, Math.min(24, hour + by));
        return new HourWindow(inDay.applyAsInt(window.first()), inDay.applyAsInt(window.last()));
    }

    private static Stream<Mistake> markets(TriedMonth base) {
        boolean both = Market.BOTH.stream()
                .allMatch(market -> base.month().input().days().stream().anyMatch(day -> day.in(market) != null));
        YearMonth month = base.yearMonth();
        return Market.BOTH.stream()
                .filter(kept -> both)
                .map(kept -> new Mistake(
                        Cause.MARKET,
                        Cause.MARKET,
                        "Only the " + kept.label() + " market was assessed.",
                        null,
                        Change.of(new RecordEdit.WaiveMarket(
                                base.days(month.atDay(1), month.atEndOfMonth()),
                                kept == Market.DA ? Market.RT : Market.DA))));
    }

    private static Mistake inRules(Cause cause, String sentence, Map<RuleKey<?>, String> values) {
        return new Mistake(cause, values.keySet(), sentence, null, new Change(List.of(), values));
    }
}
