package raworkbench.core.rules;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;

import java.time.YearMonth;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;

/** The values in force in one month. */
public record MonthRules(YearMonth month, Map<RuleKey<?>, RuleValue> inForce) {
    private static final String SAME_AS = "same as ";

    public Optional<RuleValue> find(RuleKey<?> key) {
        return Optional.ofNullable(inForce.get(key));
    }

    /** The entry that gives this key its value, following a default such as "same as price". */
    public RuleValue entry(RuleKey<?> key) {
        RuleValue entry = find(key)
                .orElseThrow(() -> new BadInputException("The rules have no " + key + " for " + Text.month(month)
                        + ", which is before RAAIM began. To assess it anyway, set " + key
                        + " (--set " + key + "=VALUE, or the Rules page)."));
        return entry.status() != RuleValue.Status.SET && entry.value().startsWith(SAME_AS)
                ? entry(RuleKeys.named(entry.value().substring(SAME_AS.length())))
                : entry;
    }

    public <T> T get(RuleKey<T> key) {
        return key.parse(entry(key).value());
    }

    /** These rules with one value changed. */
    public MonthRules with(RuleKey<?> key, String value) {
        Map<RuleKey<?>, RuleValue> changed = new HashMap<>(inForce);
        changed.put(key, RuleValue.set(key, value, null, null, "Tried for comparison"));
        return new MonthRules(month, changed);
    }

    /** A notice for each of these keys whose value is assumed or carried past its last date. */
    public List<Notice> caveats(Collection<RuleKey<?>> keys) {
        return keys.stream()
                .distinct()
                .sorted(comparing(RuleKey::name))
                .map(this::entry)
                .filter(entry -> entry.status() == RuleValue.Status.ASSUMED || !entry.holdsIn(month))
                .map(this::caveat)
                .toList();
    }

    private Notice caveat(RuleValue entry) {
        String why = entry.holdsIn(month)
                ? "is assumed, not confirmed by CAISO"
                : "is carried past its last date, " + Text.month(requireNonNull(entry.to()));
        String name = entry.key().name();
        String season = entry.seasonText().isEmpty() ? " " : " (" + entry.seasonText() + ") ";
        String text = name + " = " + entry.value().replace(",", ", ") + season + why + ". Change it with --set " + name
                + "=VALUE or on the Rules page.";
        return new Notice(Notice.Level.ASSUMED, Text.lowered(entry.key().label().split(",", 2)[0]), text);
    }
}
