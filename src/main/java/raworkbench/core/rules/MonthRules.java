package raworkbench.core.rules;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Collection;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import raworkbench.core.AssessmentHours;
import raworkbench.core.BadInputException;
import raworkbench.core.HourWindow;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;

/**
 * The values in force in one month.
 *
 * @param genericWindow the value of generic.hours, or the window beneath it if that value is "tight"
 *
 */
public record MonthRules(YearMonth month, Map<RuleKey<?>, RuleValue> inForce, RuleValue genericWindow, RuleData data) {
    private static final String SAME_AS = "same as ";

    public Optional<RuleValue> find(RuleKey<?> key) {
        return Optional.ofNullable(inForce.get(key));
    }

    /** The entry that gives this key its value, following a default such as "same as price". */
    public RuleValue entry(RuleKey<?> key) {
        RuleValue entry = find(key)
                .orElseThrow(() -> new BadInputException(NoticeKind.BAD_RULES
                        .of("The rules have no " + Text.lowered(key.label().split(",", 2)[0]) + " for "
                                + Text.month(month) + ", which is before RAAIM began.")
                        .offering(key.toChange("To assess it anyway"))));
        return entry.status() != RuleValue.Status.SET && entry.value().startsWith(SAME_AS)
                ? inWindows().entry(RuleKeys.named(entry.value().substring(SAME_AS.length())))
                : entry;
    }

    public <T> T get(RuleKey<T> key) {
        return key.parse(entry(key).value());
    }

    /** These rules with one value changed. */
    public MonthRules with(RuleKey<?> key, String value) {
        return with(RuleValue.set(key, value, null, null, "Tried for comparison"));
    }

    private MonthRules with(RuleValue value) {
        Map<RuleKey<?>, RuleValue> changed = new HashMap<>(inForce);
        changed.put(value.key(), value);
        return new MonthRules(month, changed, isGenericWindow(value) ? value : genericWindow, data);
    }

    static boolean isGenericWindow(RuleValue value) {
        return value.key().equals(RuleKeys.GENERIC_HOURS)
                && RuleKeys.GENERIC_HOURS.parse(value.value()) instanceof HourWindow;
    }

    /** These rules with the generic window in place of any tight hours, which only RAAIM assesses in. */
    public MonthRules inWindows() {
        return genericWindow.equals(inForce.get(RuleKeys.GENERIC_HOURS)) ? this : with(genericWindow);
    }

    /** A rule's window. For tight hours it is the window that they replace. */
    public HourWindow window(RuleKey<? extends AssessmentHours> key) {
        return (HourWindow) inWindows().get(key);
    }

    /** Empty unless generic.hours is "tight". Throws {@link BadInputException} if the data does not cover the month. */
    public Optional<TightMonth> tightMonth() {
        return get(RuleKeys.GENERIC_HOURS) instanceof HourWindow
                ? Optional.empty()
                : Optional.of(tightMonth("Generic capacity"));
    }

    /** The month's tight hours, for something that is assessed in them. Throws {@link BadInputException} if the data does not cover the month. */
    public TightMonth tightMonth(String assessed) {
        Map<YearMonth, TightMonth> known = data.tightHours().get();
        if (known.isEmpty()) {
            throw new BadInputException(
                    assessed
                            + " is assessed in tight hours, but there are no tight hours. They come from a tight hours table, or from the supply cushion that net load and showings give.",
                    new Remedy.GiveTable("tight hours"));
        }
        if (!known.containsKey(month)) {
            throw new BadInputException(
                    assessed + " is assessed in tight hours, but the tight hours do not cover " + Text.month(month)
                            + ". They cover "
                            + Text.count(known.size(), "month") + ", from "
                            + Text.month(Collections.min(known.keySet())) + " to "
                            + Text.month(Collections.max(known.keySet()))
                            + ". Add the month to the tight hours table, where one row marked no says that it had none, or set the rule only for the months covered.");
        }
        return known.get(month);
    }

    /** A notice for each of these keys that {@link #isAssumed}. RAAIM tries its own instead, and gives the dollars. */
    public List<Notice> caveats(Collection<RuleKey<?>> keys) {
        return keys.stream()
                .distinct()
                .sorted(comparing(RuleKey::name))
                .filter(this::isAssumed)
                .map(this::entry)
                .map(this::caveat)
                .toList();
    }

    /** Whether the user gave its value. */
    public boolean isSet(RuleKey<?> key) {
        return entry(key).status() == RuleValue.Status.SET;
    }

    /**
     * Throws {@link BadInputException} if the user has set one of these rules. Where data stands in a rule's place, the value
     * would do nothing, and the result would seem to follow it. {@code data} names what wins over them.
     */
    public void refuseIfSet(String data, RuleKey<?>... keys) {
        for (RuleKey<?> key : keys) {
            if (isSet(key)) {
                throw new BadInputException(NoticeKind.BAD_RULES
                        .of("The rule " + key + " is set to " + entry(key).value() + ", but " + data + " wins over it.")
                        .advising("Leave out the rule, or that data.")
                        .offering(Remedy.Action.SEE_RULES));
            }
        }
    }

    /** Whether its value is assumed, or carried past its last date. */
    public boolean isAssumed(RuleKey<?> key) {
        RuleValue entry = entry(key);
        return entry.status() == RuleValue.Status.ASSUMED || !entry.holdsIn(month);
    }

    private Notice caveat(RuleValue entry) {
        String why = entry.holdsIn(month)
                ? "is assumed, not confirmed by CAISO"
                : "is carried past its last date, " + Text.month(requireNonNull(entry.to()));
        String season = entry.seasonText().isEmpty() ? "" : " (" + entry.seasonText() + ")";
        return NoticeKind.ASSUMED_RULE
                .about(Subject.named(entry.key().label()), entry.value().replace(",", ", ") + season + " " + why + ".")
                .offering(entry.key().toChange("To change it"));
    }
}
