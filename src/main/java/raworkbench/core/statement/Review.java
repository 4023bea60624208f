package raworkbench.core.statement;

import java.util.Locale;

/** The status and note that the user has given to a difference. */
public record Review(Status status, String note) {
    public static final Review NONE = new Review(Status.OPEN, "");

    public enum Status {
        OPEN,
        INVESTIGATING,
        DISPUTED,
        ACCEPTED,
        RESOLVED;

        public String id() {
            return name().toLowerCase(Locale.ROOT);
        }
    }
}
