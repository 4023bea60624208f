package raworkbench.core.fleet;

import java.time.Instant;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.Text;

/**
 * A span of curtailment. MW are millionths, and text that was not given is empty.
 *
 * @param end null while the resource is still out
 * @param exempt the user's own ruling, which wins over the rulebook's
 * @param ucapExempt whether it was caused by a declared event, which UCAP leaves out
 * @param rating what the public report said of the resource on this row
 */
public record Outage(
        String resourceId,
        String outageId,
        Instant start,
        @Nullable Instant end,
        long curtailment,
        Type type,
        String natureOfWork,
        @Nullable Boolean exempt,
        boolean ucapExempt,
        @Nullable Instant reportedAt,
        @Nullable Rating rating) {

    public enum Type {
        FORCED,
        PLANNED,
        URGENT,
        OPPORTUNITY
    }

    public record Rating(
            String name, @Nullable Long pmax, @Nullable Long nqc) {}

    public boolean overlaps(Instant from, Instant to) {
        return start.isBefore(to) && (end == null || (end.isAfter(from) && end.isAfter(start)));
    }

    public Outage ruledExempt(boolean ruling) {
        return new Outage(
                resourceId,
                outageId,
                start,
                end,
                curtailment,
                type,
                natureOfWork,
                ruling,
                ucapExempt,
                reportedAt,
                rating);
    }

    /** Its ID, or failing that its size and start. */
    public String name() {
        return outageId.isEmpty() ? "of " + Text.mw(curtailment) + " MW from " + Pacific.text(start) : outageId;
    }

    Outage endingBy(Instant latest) {
        return end != null && !end.isAfter(latest)
                ? this
                : new Outage(
                        resourceId,
                        outageId,
                        start,
                        latest,
                        curtailment,
                        type,
                        natureOfWork,
                        exempt,
                        ucapExempt,
                        reportedAt,
                        rating);
    }
}
