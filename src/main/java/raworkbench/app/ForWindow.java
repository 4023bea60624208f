package raworkbench.app;

import java.util.List;
import java.util.regex.Pattern;

/** Rewords a message for the window, where advice about options of the command line cannot be followed. */
public final class ForWindow {
    private record Rewording(Pattern advice, String instead) {
        Rewording(String advice, String instead) {
            this(Pattern.compile(advice), instead);
        }
    }

    private static final List<Rewording> REWORDINGS = List.of(
            new Rewording(" \\(--set \\S+, or the Rules page\\)", " on the Rules page"),
            new Rewording("with --set \\S+ or on the Rules page", "on the Rules page"),
            new Rewording("use --set ([\\w.]+)=(\\w+)", "set $1 to $2 on the Rules page"),
            new Rewording("add --show-nqc for an estimate", "press Estimate at NQC"),
            new Rewording(
                    "The Data page and the template command give a blank one", "Its template explains each column"),
            new Rewording(
                    "mapping suggest guesses how to read it, and so does the window",
                    "the import assistant guesses how to read it"),
            new Rewording(",? or (use another store|name another) with --db", ""),
            new Rewording("Add --exposure", "Tick Test for gaming"),
            new Rewording("Name just one with --mapping, or delete the other", "Delete one of them"),
            new Rewording("with store open, and then use --case", "by importing it alone"),
            new Rewording(", as in( --(resource|month) \\S*[^\\s.,])+", ""),
            new Rewording(" with --(month|resource and --month)", ""),
            new Rewording(" \\((--[a-z]|store restore )[^)]*\\)", ""));

    private ForWindow() {}

    public static String words(String message) {
        String words = message;
        for (Rewording each : REWORDINGS) {
            words = each.advice().matcher(words).replaceAll(each.instead());
        }
        return words;
    }
}
