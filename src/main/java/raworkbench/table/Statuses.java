package raworkbench.table;

import java.util.List;
import java.util.Set;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.table.cell.Place;

/** The words with which other systems say whether a row counts. */
public final class Statuses {
    private static final Set<String> TABLES = Set.of("outages", "bids", "showings", "substitutions");
    private static final Set<String> HEADERS = Set.of("status", "state", "outagestatus", "bidstatus");
    private static final Set<String> CANCELLED = Set.of("cancelled", "canceled", "withdrawn", "denied", "rejected");
    private static final Set<String> LIVE = Set.of(
            "",
            "open",
            "out",
            "closed",
            "approved",
            "clean",
            "valid",
            "active",
            "accepted",
            "confirmed",
            "validated",
            "implemented",
            "inprogress",
            "ongoing",
            "complete",
            "completed",
            "ended",
            "final",
            "passed");

    /** Words that a mapping may well leave out, though nothing is left out for them unasked. */
    private static final Set<String> UNPROMISING =
            Set.of("invalid", "void", "draft", "deleted", "superseded", "obsolete", "inactive");

    private Statuses() {}

    /** Whether this header, in this table, says which rows count. */
    public static boolean decides(String table, String header) {
        return table.equals("outage report")
                ? Text.key(header).equals("outagestatus")
                : TABLES.contains(table) && HEADERS.contains(Text.key(header));
    }

    public static boolean appliesTo(String table) {
        return TABLES.contains(table);
    }

    public static List<String> liveWords() {
        return LIVE.stream().filter(word -> !word.isEmpty()).sorted().toList();
    }

    static boolean isCancelled(String status) {
        return CANCELLED.contains(Text.key(status));
    }

    public static boolean isLive(String status) {
        return LIVE.contains(Text.key(status));
    }

    public static boolean isDead(String status) {
        return isCancelled(status) || UNPROMISING.contains(Text.key(status));
    }

    public static boolean isStatusHeader(String header) {
        return Text.key(header).matches(".*(status|state).*");
    }

    /** Asks about a word, and returns whether its rows count. */
    public static boolean ask(Place.Origin file, String header, String status, Problems problems) {
        return problems.ask(NoticeKind.UNKNOWN_STATUS
                        .about(
                                file.subject(),
                                "some rows have " + Problems.quoted(status) + " under " + header
                                        + ", which does not plainly say whether they count.")
                        .offering(
                                new Remedy.Answer("status", status, "count", "Count them"),
                                new Remedy.Answer("status", status, "leave-out", "Leave them out")))
                .filter("count"::equals)
                .isPresent();
    }
}
