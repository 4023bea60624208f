package raworkbench.core.statement;

import java.util.Locale;

/** Where the user has got to with a difference. */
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
