package raworkbench.input.mapping;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.table.Problems;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.value.Dates;

/** What a user should check in a mapping that works, because its headers suggest that it may give wrong figures. */
public final class MappingDoubts {

    /** Words of columns that tell rows apart, or that complete a time or a quantity. */
    private static final Set<String> TELLING =
            Set.of("time", "hour", "market", "status", "version", "revision", "mw", "exempt", "zone", "segment");

    private MappingDoubts() {}

    public static List<Notice> of(Mapping mapping, List<String> theirHeaders) {
        List<String> doubts = new ArrayList<>();
        Set<String> named = mapping.headers().keySet();
        for (String header : theirHeaders) {
            Set<String> words = TradeWords.of(header);
            boolean used = named.contains(header) || Dates.hourEnding(header) >= 0;
            String quoted = Problems.quoted(header);
            if (!used
                    && (!Collections.disjoint(words, TELLING)
                            || (words.contains("product")
                                    && mapping.filled().stream()
                                            .anyMatch(column -> column.getKey().equals("product"))))) {
                doubts.add(quoted + " is left out. Check that the figures do not depend on it.");
            }
            if (used && hasWord(header, "kwh?|gwh?")) {
                doubts.add(quoted + " is read as it stands, and must be in MW. A mapping converts no units.");
            }
            if (used && hasWord(header, "gmt|utc")) {
                doubts.add(quoted + " is read as Pacific time, unless its cells end in Z or an offset.");
            }
        }
        mapping.columns().forEach((column, header) -> {
            boolean inMinutes = column.endsWith("_minutes") || column.endsWith("_per_min");
            if ((inMinutes && hasWord(header, "h|hrs?|hours?"))
                    || (column.endsWith("_hours") && hasWord(header, "mins|minutes?"))) {
                doubts.add(Problems.quoted(header) + " is read as it stands, and must be in "
                        + (inMinutes ? "minutes" : "hours") + ". A mapping converts no units.");
            }
        });
        String curtailment = mapping.columns().getOrDefault("curtailment_mw", "");
        if (Text.key(curtailment).contains("avail") && !Text.key(curtailment).contains("unavail")) {
            doubts.add(Problems.quoted(curtailment) + " is read as the MW that are out, not the MW that are left.");
        }
        return doubts.stream()
                .map(doubt -> Notice.warning("what to check", doubt))
                .toList();
    }

    private static boolean hasWord(String header, String words) {
        return header.matches("(?is)(.*\\P{L})?(" + words + ")(\\P{L}.*)?");
    }
}
