package raworkbench.table.mapping;

import java.util.Set;
import raworkbench.core.Text;

/** The words with which other systems say that a row should not count. */
public final class Statuses {

    private static final Set<String> DEAD = Set.of(
            "cancelled",
            "canceled",
            "rejected",
            "invalid",
            "void",
            "draft",
            "withdrawn",
            "deleted",
            "denied",
            "superseded",
            "obsolete",
            "inactive");

    private Statuses() {}

    public static boolean isDead(String status) {
        return DEAD.contains(Text.key(status));
    }

    static boolean isStatusHeader(String header) {
        return Text.key(header).matches(".*(status|state).*");
    }
}
