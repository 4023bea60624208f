package raworkbench.core.fleet.outage;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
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
        OPPORTUNITY;

        /** Whether outages of this type are arranged beforehand. */
        public boolean isScheduled() {
            return this == PLANNED || this == OPPORTUNITY;
        }
    }

    /** {@code reportDate} is the trade date of the report, or null if it gave none. */
    public record Rating(
            String name,
            @Nullable Long pmax,
            @Nullable Long nqc,
            @Nullable LocalDate reportDate) {}

    /** The trade date of the public report that it is from, if that is known. */
    public @Nullable LocalDate reportDate() {
        return rating == null ? null : rating.reportDate();
    }

    public boolean hasLength() {
        return end == null || end.isAfter(start);
    }

    Instant endOrNever() {
        return end == null ? Instant.MAX : end;
    }

    public boolean overlaps(Instant from, Instant to) {
        return start.isBefore(to) && (end == null || (end.isAfter(from) && end.isAfter(start)));
    }

    /** When CAISO learnt of it. {@link Instant#MIN} stands for "in advance". */
    public Instant knownAt() {
        return reportedAt != null ? reportedAt : type.isScheduled() ? Instant.MIN : start;
    }

    /** Whether it only carries on an earlier row of its outage, so that it was no news. */
    boolean continues(Outage earlier) {
        return reportedAt == null && start.equals(earlier.end) && curtailment <= earlier.curtailment;
    }

    /** Returns it as known when another row was. The epoch stands for "in advance", since a time of report may be moved. */
    Outage knownWith(Outage other) {
        return other.knownAt().equals(knownAt())
                ? this
                : at(start, end, other.knownAt().equals(Instant.MIN) ? Instant.EPOCH : other.knownAt());
    }

    /** Returns the part between two times. CAISO learnt of the part when it learnt of the whole outage. */
    public Outage part(Instant from, @Nullable Instant to) {
        return at(from, to, reportedAt != null || type.isScheduled() ? reportedAt : start);
    }

    /** Returns the outage as it would be if its row had these times. */
    public Outage withTimes(Instant from, @Nullable Instant to) {
        return at(from, to, reportedAt);
    }

    /** Returns the outage moved in time, and reported just as far ahead. */
    public Outage movedBy(Duration shift) {
        return at(
                start.plus(shift),
                end == null ? null : end.plus(shift),
                reportedAt == null ? null : reportedAt.plus(shift));
    }

    private Outage at(Instant from, @Nullable Instant to, @Nullable Instant reported) {
        return new Outage(
                resourceId, outageId, from, to, curtailment, type, natureOfWork, exempt, ucapExempt, reported, rating);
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
        return end != null && !end.isAfter(latest) ? this : at(start, latest, reportedAt);
    }
}
