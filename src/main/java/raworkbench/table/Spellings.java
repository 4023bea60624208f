package raworkbench.table;

import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;

/** The one spelling of each ID. IDs that differ only in capitals or in runs of spaces are the same, and the first seen is kept. */
public final class Spellings {
    private static final Pattern SPACES = Pattern.compile("\\h+");

    private final Map<String, String> kept = new HashMap<>();

    /** Nearly every cell is one that has been seen just as it is. */
    private final Map<String, String> seen = new HashMap<>();

    private final Map<String, String> unreported = new LinkedHashMap<>();

    public static String folded(String id) {
        return SPACES.matcher(id).replaceAll(" ").toLowerCase(Locale.ROOT);
    }

    /** Keeps this spelling, unless the ID has one. */
    public void prefer(String id) {
        kept.putIfAbsent(folded(id), id.replace('\u00a0', ' '));
    }

    String of(String id) {
        return seen.computeIfAbsent(id, written -> {
            String usual = kept.computeIfAbsent(folded(written), unused -> written);
            if (!usual.equals(written)) {
                unreported.put(written, usual);
            }
            return usual;
        });
    }

    /** Says which spellings were changed since it was last called. */
    public void report(Problems problems) {
        unreported.forEach((written, usual) ->
                problems.notice(NoticeKind.JOINED_IDS.about(Subject.named(written), "it is read as " + usual + ".")));
        unreported.clear();
    }
}
