package raworkbench.core;

import static java.util.stream.Collectors.toMap;

import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Collectors;

/** What the user has answered to questions about input, by {@link Remedy.Answer#key}. */
public record Answers(Map<String, String> choices) {
    public static final Answers NONE = new Answers(Map.of());

    /** The question whether to leave a file out. */
    public static final String SKIP = "skip";

    /** The question whether a later file replaces what an earlier one said, or adds to it. */
    public static final String LATER = "later";

    /** The questions and their answers. Skipping a file and the rules that say how files are read have options of their own. */
    private static final Map<String, List<String>> QUESTIONS = new TreeMap<>(Map.ofEntries(
            Map.entry("column", List.of("ignore", "as-read")),
            Map.entry("copy", List.of("count", "old", "later")),
            Map.entry("dash", List.of("zero", "blank")),
            Map.entry("decimal", List.of("point", "comma")),
            Map.entry("designations", List.of("both")),
            Map.entry("equal-rows", List.of("both", "once")),
            Map.entry("fractions", List.of("fractions", "percent")),
            Map.entry("gone", List.of("keep", "drop")),
            Map.entry("hourly", List.of("wins")),
            Map.entry("hubs", List.of("as-given")),
            Map.entry("id", List.of("separate")),
            Map.entry(LATER, List.of("replace", "add")),
            Map.entry("no-rows", List.of("as-given")),
            Map.entry("nqc-list", List.of("nqc")),
            Map.entry("public-bids", List.of("add")),
            Map.entry("reports", List.of("as-read")),
            Map.entry("showing", List.of("as-given")),
            Map.entry("signs", List.of("reversed", "as-given")),
            Map.entry("status", List.of("count", "leave-out")),
            Map.entry("technology", List.of("thermal")),
            Map.entry("version", List.of("whole", "changes"))));

    /** A word or a column means the same in next month's export. */
    private static final Set<String> LASTING = Set.of("column", "status");

    public Answers {
        choices = choices.entrySet().stream()
                .collect(Collectors.toUnmodifiableMap(
                        each -> each.getKey().toLowerCase(Locale.ROOT), Map.Entry::getValue, (first, again) -> again));
    }

    /** Reads QUESTION=CHOICE, or QUESTION:ABOUT=CHOICE. */
    public static Answers parse(String typed) {
        int at = typed.lastIndexOf('=');
        String key = typed.substring(0, Math.max(0, at)).strip();
        String choice = typed.substring(at + 1).strip().toLowerCase(Locale.ROOT);
        List<String> allowed = QUESTIONS.get(question(key).toLowerCase(Locale.ROOT));
        if (allowed == null || !allowed.contains(choice)) {
            throw new BadInputException("Cannot answer " + typed + ": expected "
                    + (allowed == null
                            ? "QUESTION=CHOICE, for one of " + String.join(", ", QUESTIONS.keySet())
                            : String.join(" or ", allowed))
                    + ".");
        }
        return new Answers(Map.of(key, choice));
    }

    private static String question(String key) {
        return key.split(":", 2)[0];
    }

    public static Answers of(Remedy.Answer answer) {
        return new Answers(Map.of(answer.key(), answer.choice()));
    }

    public static Remedy.Answer skipping(String file) {
        return new Remedy.Answer(SKIP, file, "yes", "Leave the file out");
    }

    /** Whether a rule that says how files are read gives this answer. */
    public static boolean isAskedByRule(Remedy.Answer answer) {
        return !QUESTIONS.containsKey(answer.question()) && !answer.question().equals(SKIP);
    }

    /** These and the later ones, which win. */
    public Answers and(Answers later) {
        Map<String, String> all = new HashMap<>(choices);
        all.putAll(later.choices);
        return new Answers(all);
    }

    /** Those that hold for a case's later imports too. */
    public Answers lasting() {
        return keeping((key, choice) -> LASTING.contains(question(key)));
    }

    /** Those that say which files are read and how, which hold even if nothing was asked. */
    public Answers forTheFiles() {
        return keeping((key, choice) -> !QUESTIONS.containsKey(question(key)));
    }

    /** Those that follow from the others. */
    public Answers givenBy(Answers others) {
        return keeping((key, choice) -> others.has(key, choice));
    }

    /** All but the answers to this question, other than those about what is named. */
    public Answers without(String question, Set<String> keptKeys) {
        return keeping((key, choice) -> !question(key).equals(question) || keptKeys.contains(key));
    }

    private Answers keeping(BiPredicate<String, String> wanted) {
        return new Answers(choices.entrySet().stream()
                .filter(each -> wanted.test(each.getKey(), each.getValue()))
                .collect(toMap(Map.Entry::getKey, Map.Entry::getValue)));
    }

    public Optional<String> to(String key) {
        return Optional.ofNullable(choices.get(key.toLowerCase(Locale.ROOT)));
    }

    /** Whether it was given: for this column, word or file, or else for all that the question is asked of. */
    public boolean has(Remedy.Answer answer) {
        return has(answer.key(), answer.choice());
    }

    private boolean has(String key, String choice) {
        return to(key).or(() -> to(question(key))).equals(Optional.of(choice));
    }
}
