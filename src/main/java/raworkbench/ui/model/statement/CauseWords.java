package raworkbench.ui.model.statement;

import java.util.Comparator;
import java.util.List;
import raworkbench.core.DateRuns;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.check.mistake.Change;

/** The texts of a line's causes, cut to fit a narrow panel. */
public final class CauseWords {
    private static final int MOST_ALTERNATIVES = 3;
    private static final int LONGEST_WAY = 36;

    private CauseWords() {}

    /** A reason's detail, with a line for each of its first alternatives. The list of its ways has them all. */
    public static String detail(Reason reason) {
        List<String> alternatives = List.of(DateRuns.within(reason.detail()).split("(?<=\\.) (?=Or )"));
        int more = alternatives.size() - MOST_ALTERNATIVES;
        return more <= 1
                ? String.join("\n", alternatives)
                : String.join("\n", alternatives.subList(0, MOST_ALTERNATIVES)) + "\nOr " + more + " more like these.";
    }

    /** A way's sentence. A long one loses the words that all the reason's ways begin with, so that what differs can be seen. */
    public static String way(Reason reason, Reason.Way way) {
        String sentence = way.sentence();
        int shared = 0;
        for (int space = sentence.indexOf(' ');
                space >= 0 && sentence.length() - shared > LONGEST_WAY;
                space = sentence.indexOf(' ', space + 1)) {
            String start = sentence.substring(0, space + 1);
            if (!reason.ways().stream().allMatch(other -> other.sentence().startsWith(start))) {
                break;
            }
            shared = start.length();
        }
        return (shared == 0 ? "" : "…") + sentence.substring(shared);
    }

    /** A reason's ways as they are offered. Moves by whole days come first, or they would be lost among those by the hour. */
    public static List<Reason.Way> listed(Reason reason) {
        return reason.ways().stream()
                .sorted(Comparator.comparing(way -> way.change() instanceof Change change && change.shift() % 24 != 0))
                .toList();
    }
}
