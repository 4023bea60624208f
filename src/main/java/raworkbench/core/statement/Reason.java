package raworkbench.core.statement;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/**
 * One change that may lie behind a difference.
 *
 * @param day the day to look at, if it concerns one
 */
public record Reason(Cause cause, String detail, @Nullable LocalDate day) {
    public Reason(Cause cause, String detail) {
        this(cause, detail, null);
    }
}
