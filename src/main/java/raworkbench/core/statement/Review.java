package raworkbench.core.statement;

import raworkbench.core.Identified;

/** The status and note that the user has given to a difference. */
public record Review(Status status, String note) {
    public static final Review NONE = new Review(Status.OPEN, "");

    public enum Status implements Identified {
        OPEN,
        INVESTIGATING,
        DISPUTED,
        ACCEPTED,
        RESOLVED
    }
}
