package raworkbench.core.statement;

import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.rules.MonthRules;

/**
 * A line, checked. A side that has no such line is null.
 *
 * @param candidates every reason that fits; none is a verdict
 * @param parts null unless the line differs and states its obligation or availability
 * @param impliedRate in $/kW-month, for a payment whose rate is not published
 * @param disputeBy null unless the statement has a date of publication
 */
public record Finding(
        LineKey key,
        @Nullable StatementLine stated,
        @Nullable Money computed,
        List<Candidate> candidates,
        @Nullable DifferenceParts parts,
        @Nullable Double impliedRate,
        @Nullable LocalDate disputeBy,
        List<Notice> notices) {
    /** It says how large the difference is, and not how it came about. */
    public static final Reason SMALL = new Reason(Cause.ROUNDING, "A dollar or less.");

    private static final long ROUNDING_CENTS = 100;

    /**
     * A possible explanation of the difference: one reason, or two that explain it only together.
     *
     * @param note more sentences for its detail, or empty
     */
    public record Candidate(List<Reason> reasons, String note) {
        public Candidate(List<Reason> reasons) {
            this(reasons, "");
        }

        public Candidate noting(String more) {
            return new Candidate(reasons, (note + " " + more).strip());
        }

        public static Candidate of(Cause cause, String detail) {
            return new Candidate(List.of(new Reason(cause, detail)));
        }

        /** With just one way for each of its reasons. */
        public Candidate narrowedTo(List<Reason.Way> ways) {
            return new Candidate(
                    IntStream.range(0, reasons.size())
                            .mapToObj(at -> reasons.get(at).narrowedTo(ways.get(at)))
                            .toList(),
                    note);
        }

        public boolean is(Cause cause) {
            return reasons.size() == 1 && reasons.get(0).cause() == cause;
        }

        public String causes() {
            return reasons.stream().map(reason -> reason.cause().id()).collect(joining(" + "));
        }

        public String detail() {
            String changes = reasons.size() == 1
                    ? reasons.get(0).detail()
                    : "Two changes together. "
                            + IntStream.range(0, reasons.size())
                                    .mapToObj(at -> "(" + (at + 1) + ") "
                                            + reasons.get(at).detail())
                                    .collect(joining(" "));
            return (changes + " " + note).strip();
        }
    }

    private Finding(LineKey key, @Nullable StatementLine stated, @Nullable Money computed, List<Candidate> candidates) {
        this(key, stated, computed, candidates, null, null, null, List.of());
    }

    /**
     * Compares the two sides.
     *
     * @param singles the single changes that reproduce the statement; asked only if it differs
     * @param lastResort what to say if both sides have the line and nothing simpler fits
     */
    public static Finding of(
            LineKey key,
            @Nullable StatementLine stated,
            @Nullable Money computed,
            Supplier<List<Candidate>> singles,
            Supplier<List<Candidate>> lastResort) {
        Money difference = new Finding(key, stated, computed, List.of()).difference();
        List<Candidate> candidates = new ArrayList<>();
        if (difference.isZero()) {
            candidates.add(Candidate.of(Cause.MATCH, stated == null ? "" : stated.whyReversed()));
        } else if (stated == null) {
            candidates.add(Candidate.of(Cause.MISSING, "Computed, but not on the statement."));
        } else {
            if (computed != null && difference.abs().cents() <= ROUNDING_CENTS) {
                candidates.add(new Candidate(List.of(SMALL)));
            }
            candidates.addAll(singles.get());
            if (candidates.isEmpty()) {
                candidates.addAll(
                        computed == null
                                ? List.of(Candidate.of(
                                        Cause.MISSING, "On the statement, but the data gives no such line."))
                                : lastResort.get());
            }
        }
        return new Finding(key, stated, computed, List.copyOf(candidates));
    }

    /** A payment that cannot be worked out, since its pool has no rate. */
    public static Finding unchecked(StatementLine stated, String why) {
        return new Finding(stated.key(), stated, null, List.of(Candidate.of(Cause.UNCHECKED, why)));
    }

    /** The findings that the sums count: the charges, and apart from them the payments. */
    public static SortedMap<ChargeCode.Side, List<Finding>> bySide(List<Finding> findings) {
        return Groups.sortedBy(counted(findings), finding -> finding.key.code().side());
    }

    public static Money statementOf(List<Finding> findings) {
        return Money.sum(findings, finding -> Money.orZero(finding.statement()));
    }

    public static Money computedOf(List<Finding> findings) {
        return Money.sum(findings, finding -> Money.orZero(finding.computed));
    }

    /** The findings that a sum counts. A product's line is left out where a total covers it too. */
    private static List<Finding> counted(List<Finding> findings) {
        Set<LineKey> totals = findings.stream()
                .map(Finding::key)
                .filter(key -> key.product().equals(LineKey.TOTAL))
                .collect(toSet());
        return findings.stream()
                .filter(finding ->
                        totals.contains(finding.key) || !totals.contains(finding.key.ofProduct(LineKey.TOTAL)))
                .toList();
    }

    public Finding with(@Nullable DifferenceParts split, @Nullable Double rate, List<Notice> more) {
        return new Finding(key, stated, computed, candidates, split, rate, disputeBy, more);
    }

    public Finding with(List<Candidate> others) {
        return new Finding(key, stated, computed, others, parts, impliedRate, disputeBy, notices);
    }

    /**
     * With the last day for a dispute under these rules.
     *
     * @param month the latest lines of its month, which date a line that the statement lacks: its own resource's, or else the earliest
     */
    public Finding dated(MonthRules rules, List<StatementLine> month) {
        Optional<StatementLine> dating = stated != null
                ? Optional.of(stated)
                : month.stream()
                        .filter(line -> line.published() != null)
                        .min(Comparator.comparing((StatementLine line) ->
                                        !line.key().resourceId().equals(key.resourceId()))
                                .thenComparing(line -> Objects.requireNonNull(line.published())));
        return new Finding(
                key,
                stated,
                computed,
                candidates,
                parts,
                impliedRate,
                isUnchecked() ? null : dating.map(line -> line.disputeBy(rules)).orElse(null),
                notices);
    }

    public @Nullable Money statement() {
        return stated == null ? null : stated.amount();
    }

    /** Statement − computed, or nothing if it is unchecked. */
    public Money difference() {
        return isUnchecked() ? Money.ZERO : Money.orZero(statement()).minus(Money.orZero(computed));
    }

    public boolean isUnchecked() {
        return !candidates.isEmpty() && candidates.get(0).is(Cause.UNCHECKED);
    }

    public boolean isProblem() {
        return !isUnchecked()
                && candidates.stream()
                        .noneMatch(candidate -> candidate.is(Cause.MATCH) || candidate.is(Cause.ROUNDING));
    }

    public String causes() {
        return Text.some(candidates.stream().map(Candidate::causes).distinct().toList(), 3);
    }

    /** The difference, or why there is none to work out. */
    public Step step() {
        if (stated != null && isUnchecked()) {
            return stated.step().noting(candidates.get(0).detail());
        }
        return Step.difference(
                        "Difference, " + key, "statement − computed", Money.orZero(statement()), Money.orZero(computed))
                .noting(
                        stated == null || stated.version().isEmpty()
                                ? ""
                                : stated.reversed()
                                        ? stated.whyReversed()
                                        : "Statement version " + stated.version() + ".");
    }
}
