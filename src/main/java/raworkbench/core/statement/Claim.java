package raworkbench.core.statement;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Identified;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;

/**
 * A difference that could be disputed, or one that has been.
 *
 * @param findings the checked lines that it is about today. A later version may have dropped its line, or split it, or totalled it
 * @param recovered null unless it was filed and a statement of its month is loaded
 */
public record Claim(
        LineKey key,
        List<Finding> findings,
        Review review,
        @Nullable Money recovered) {

    /** In the order in which they are listed. */
    public enum Standing implements Identified {
        TO_FILE("To file"),
        /** A later version has paid the claim, or has come to agree. */
        SETTLED("Settled"),
        /** It came to agree because the user's own records changed. */
        AGREES("Now agrees"),
        WAITING("With CAISO"),
        EXPIRED("Expired"),
        CLOSED("Closed");

        private final String title;

        Standing(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }

        public boolean isOpen() {
            return this != EXPIRED && this != CLOSED;
        }
    }

    /** The most pressing comes first: by standing, by days left, and then by size. */
    public static Comparator<Claim> order(LocalDate today) {
        return Comparator.comparing((Claim claim) -> claim.standing(today))
                .thenComparing(claim -> Math.abs(Objects.requireNonNullElse(claim.daysLeft(today), Long.MAX_VALUE)))
                .thenComparing(claim -> claim.amount().abs().negated())
                .thenComparing(Claim::key);
    }

    public Standing standing(LocalDate today) {
        if (review.status().isClosed()) {
            return Standing.CLOSED;
        }
        boolean differs = findings.stream().anyMatch(Finding::isProblem);
        if (differs && !isPending()) {
            LocalDate last = disputeBy();
            return last != null && last.isBefore(today) ? Standing.EXPIRED : Standing.TO_FILE;
        }
        boolean unknown = findings.stream().anyMatch(Finding::isUnchecked) || (findings.isEmpty() && recovered == null);
        if (isPaidInFull()) {
            return Standing.SETTLED;
        }
        if (differs || unknown) {
            return Standing.WAITING;
        }
        return recovered != null && recovered.isZero() ? Standing.AGREES : Standing.SETTLED;
    }

    /** Whether CAISO has it. A filed dispute that is set to open again has to be filed anew. */
    private boolean isPending() {
        return review.isInDispute() || (review.filing() != null && review.status() == Review.Status.INVESTIGATING);
    }

    private boolean isPaidInFull() {
        Filing filing = review.filing();
        return filing != null
                && recovered != null
                && !filing.claimed().isZero()
                && recovered.cents() * Long.signum(filing.claimed().cents())
                        >= filing.claimed().abs().cents();
    }

    /** Statement − computed, as it is today. */
    public Money difference() {
        return Money.sum(findings, Finding::difference);
    }

    /** What was claimed, or else the difference. */
    public Money amount() {
        Filing filing = review.filing();
        return filing == null || review.status() == Review.Status.OPEN ? difference() : filing.claimed();
    }

    /** The last day to file it, or null if that is unknown or no longer matters. */
    public @Nullable LocalDate disputeBy() {
        return isPending() || review.status().isClosed()
                ? null
                : findings.stream()
                        .filter(Finding::isProblem)
                        .flatMap(finding -> Stream.ofNullable(finding.disputeBy()))
                        .min(Comparator.naturalOrder())
                        .orElse(null);
    }

    /** It is 0 on the last day, and below 0 after it. */
    public @Nullable Long daysLeft(LocalDate today) {
        LocalDate last = disputeBy();
        return last == null ? null : ChronoUnit.DAYS.between(today, last);
    }

    /** The difference, and what has been recovered. */
    public List<Step> steps() {
        List<Step> steps = new ArrayList<>(findings.stream().map(Finding::step).toList());
        Filing filing = review.filing();
        if (filing != null) {
            steps.add(Step.given("Claimed, " + key, "as filed on " + Text.shortDate(filing.filed()), filing.claimed()));
            if (recovered != null) {
                steps.add(Step.given("Recovered, " + key, "billed when it was filed − billed now", recovered)
                        .noting("The line was " + filing.billed() + " when it was filed."));
            }
        }
        return steps;
    }
}
