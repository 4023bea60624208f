package raworkbench.app;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import raworkbench.core.rules.RuleKeys;

/** Rewords a message for the window, which has no options of the command line, and knows rules by their labels. */
public final class ForWindow {
    private record Rewording(Pattern advice, String instead) {
        Rewording(String advice, String instead) {
            this(Pattern.compile(advice), instead);
        }
    }

    private static final List<Rewording> REWORDINGS = List.of(
            new Rewording("( in \\$\\S+)? \\(--set \\S+, or the Rules page\\)", " on the Rules page"),
            new Rewording("with --set \\S+ or on the Rules page", "on the Rules page"),
            new Rewording("use --set ([\\w.]+)=(\\w+)", "set $1 to $2 on the Rules page"),
            new Rewording("add --show-nqc for an estimate", "press Estimate at NQC"),
            new Rewording("The Data page and the template command give a blank one", "The Data page saves a blank one"),
            new Rewording(
                    "mapping suggest guesses how to read it, and so does the window",
                    "the import assistant guesses how to read it"),
            new Rewording(
                    ",? or (use another store|name another|another store) with --db| Name another folder with --db\\.",
                    ""),
            new Rewording("Add --exposure to search each scenario for gaming", "Tick Test for gaming"),
            new Rewording("Name just one with --mapping, or delete the other", "Delete one of them"),
            new Rewording("with store open, and then use --case", "by importing it alone"),
            new Rewording(", as in( --(resource|month) \\S*[^\\s.,])+", ""),
            new Rewording(" with --(month|resource and --month)", ""),
            new Rewording(" \\((--\\w|store restore )[^)]*\\)", ""));

    /** A word where a message names a rule: after a verb of advice, or before its value. */
    private static final Pattern RULE = Pattern.compile(
            "(?<=\\b(?:[Ss]et|and|are|since|rule) )\\w+(?:\\.\\w+)+|(?<=\\b[Ss]et )\\w+(?= on the Rules page)|^[\\w.]+(?= = | is tight)");

    private ForWindow() {}

    public static String words(String message) {
        String words = message;
        for (Rewording each : REWORDINGS) {
            words = each.advice().matcher(words).replaceAll(each.instead());
        }
        return RULE.matcher(words).replaceAll(found -> Matcher.quoteReplacement(ruleName(found.group())));
    }

    /** The Rules page lists a rule by its label. */
    private static String ruleName(String word) {
        return RuleKeys.all().stream()
                .filter(key -> key.name().equals(word))
                .findFirst()
                .map(key -> "“" + key.label() + "”")
                .orElse(word);
    }
}
