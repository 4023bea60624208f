package raworkbench.app.overview;

import java.time.LocalDate;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Link;
import raworkbench.app.study.Assess;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.table.out.Named;

/**
 * Something in a case that needs attention.
 *
 * @param amount a difference, or the charge that a month in progress is heading for
 *
 */
public record Concern(
        Reason reason,
        Assess.Key key,
        @Nullable LocalDate disputeBy,
        @Nullable Money amount,
        String detail,
        List<Step> steps,
        List<Link> links) {
    /** The most pressing come first. */
    public enum Reason {
        DIFFERENCE("Statement"),
        NEAR_THRESHOLD("In progress"),
        MISSING_DATA("Missing data");

        private final String title;

        Reason(String title) {
            this.title = title;
        }

        Named named() {
            return new Named(name().toLowerCase(Locale.ROOT), title);
        }
    }

    String subject() {
        return key.resourceId() + ", " + Text.month(key.month()) + ": " + detail;
    }
}
