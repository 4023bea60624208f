package raworkbench.app.statement.dispute;

import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.statement.CauseOffer;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.Assess;
import raworkbench.core.BadInputException;
import raworkbench.core.DateRuns;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Progress;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.check.DayDifference;
import raworkbench.raaim.edit.Edit;

/**
 * What a letter claims.
 *
 * @param lines the resource-month's lines on either side, but for the payments that cannot be checked
 * @param assessed our RAAIM month, if any of the disputed lines has one
 * @param causes the cause that is named for each line that differs
 */
record Dispute(
        CheckedStatement checked,
        String resourceId,
        YearMonth month,
        List<Finding> lines,
        @Nullable Assessment assessed,
        Map<LineKey, Finding.Candidate> causes) {
    private static final Set<Cause> NO_CHANGE =
            EnumSet.of(Cause.MATCH, Cause.MISSING, Cause.UNEXPLAINED, Cause.UNCHECKED);

    /** With no cause named yet. Throws {@link BadInputException} if our figures are not fit to send. */
    static Dispute of(CheckedStatement checked, String resourceId, YearMonth month) {
        List<Finding> all = checked.findings().stream()
                .filter(line -> line.key().resourceId().equals(resourceId)
                        && line.key().month().equals(month))
                .toList();
        List<Finding> lines = all.stream().filter(line -> !line.isUnchecked()).toList();
        if (lines.isEmpty()) {
            throw new BadInputException(NoticeKind.BAD_INPUT
                    .about(
                            Subject.resource(resourceId, month),
                            all.isEmpty()
                                    ? "its records give no line, so there is nothing to dispute."
                                    : "its payment cannot be checked without a rate, so there is nothing to dispute.")
                    .offering(all.stream()
                            .flatMap(line -> line.notices().stream())
                            .flatMap(notice -> notice.remedies(Remedy.SetRule.class).stream())
                            .distinct()
                            .toList()));
        }
        boolean assessed = disputed(lines).stream().anyMatch(line -> checked.isAssessed(line.key()));
        Dispute dispute = new Dispute(
                checked, resourceId, month, lines, assessed ? checked.assess().one(resourceId, month) : null, Map.of());
        Obstacles.refuse(dispute);
        return dispute;
    }

    /** Names for each line the cause that is picked, or else the first that fits. */
    Dispute naming(Map<LineKey, Finding.Candidate> picked, Progress progress) {
        Map<LineKey, Finding.Candidate> named = new HashMap<>();
        for (Finding line : disputed()) {
            Finding.Candidate cause =
                    picked.getOrDefault(line.key(), line.candidates().get(0));
            if (isChange(cause) && differs(line)) {
                narrowed(line, cause, progress).ifPresent(one -> named.put(line.key(), one));
            }
        }
        return new Dispute(checked, resourceId, month, lines, assessed, named);
    }

    /** Whether it says how CAISO's amount comes about. */
    static boolean isChange(Finding.Candidate cause) {
        return NO_CHANGE.stream().noneMatch(cause::is) && !cause.reasons().contains(Finding.SMALL);
    }

    /** Missing bids are as likely on one day or in one market as another, so such a cause keeps all its ways. */
    static boolean isAnyBids(Finding.Candidate cause) {
        return cause.is(Cause.BIDS) && cause.reasons().get(0).ways().size() > 1;
    }

    /** Of one record's changes, the smallest. Not all of a pair's ways fit together, so they are tried. */
    private Optional<Finding.Candidate> narrowed(Finding line, Finding.Candidate cause, Progress progress) {
        List<List<Reason.Way>> choices =
                cause.reasons().stream().map(Reason::ways).toList();
        if (isAnyBids(cause) || choices.stream().anyMatch(List::isEmpty)) {
            return Optional.of(cause);
        }
        return choices.size() == 1
                ? Optional.of(cause.narrowedTo(List.of(choices.get(0).get(0))))
                : Optional.ofNullable(CauseOffer.firstFitting(
                                new CheckedLine(checked, line), checked.cache(), choices, progress))
                        .map(offer -> cause.narrowedTo(offer.ways()));
    }

    Subject subject() {
        return Subject.resource(resourceId, month);
    }

    /** Those of the check that are about this resource-month. */
    List<Notice> notices() {
        return checked.noticesOn(new Assess.Key(resourceId, month)).stream()
                .filter(notice -> notice.subject().overlaps(subject()))
                .toList();
    }

    /** A payment's rate is known to only so many digits, so its rounding is no ground for a dispute. */
    static boolean differs(Finding line) {
        return (line.key().code() == ChargeCode.RAAIM_PAYMENT || line.key().code() == ChargeCode.YEAR_END)
                ? line.isProblem()
                : !line.difference().isZero();
    }

    boolean hasClaim() {
        return lines.stream().anyMatch(Dispute::differs);
    }

    /** The lines that differ, or all if none does. */
    List<Finding> disputed() {
        return disputed(lines);
    }

    private static List<Finding> disputed(List<Finding> lines) {
        List<Finding> differing = lines.stream().filter(Dispute::differs).toList();
        return differing.isEmpty() ? lines : differing;
    }

    static String name(Finding line) {
        return (line.key().product() + " " + Text.lowered(line.key().code().title())).strip() + " ("
                + line.key().code() + ")";
    }

    /** The rows of CAISO's determinants that differ from ours, in the disputed lines. */
    List<DayDifference> differingRows() {
        return disputed().stream()
                .flatMap(line -> checked.days().differences(line.key()).stream())
                .distinct()
                .toList();
    }

    /** Whether a disputed RAAIM line is about this product. */
    boolean concerns(Product product) {
        return disputed().stream()
                .map(Finding::key)
                .anyMatch(key -> key.code().isRaaim()
                        && (key.coversAllProducts() || product.includes(Product.named(key.product()))));
    }

    List<Reason> reasons() {
        return disputed().stream()
                .flatMap(line -> Stream.ofNullable(causes.get(line.key())))
                .flatMap(cause -> cause.reasons().stream())
                .toList();
    }

    /** The changes to our records that the named causes suppose. */
    List<Edit> supposed() {
        return reasons().stream()
                .flatMap(reason -> reason.ways().stream())
                .flatMap(way -> CauseOffer.changeOf(way).edits().stream())
                .distinct()
                .toList();
    }

    /** Whether a line differs and nothing says where, so that the claim is about the whole month. A payment that was left out follows from its charge. */
    boolean isOpen() {
        return differingRows().isEmpty()
                && disputed().stream()
                        .anyMatch(
                                line -> !causes.containsKey(line.key()) && (line.stated() != null || causes.isEmpty()));
    }

    /** The days that the determinants show to differ, or else those that the causes would change. None if the claim turns on no day, as with a price. */
    SortedSet<LocalDate> days() {
        Stream<LocalDate> days = isOpen()
                ? month.atDay(1).datesUntil(month.plusMonths(1).atDay(1))
                : differingRows().isEmpty()
                        ? reasons().stream()
                                .flatMap(reason -> reason.ways().stream())
                                .flatMap(way -> way.days().stream())
                        : differingRows().stream().map(row -> row.theirs().date());
        return days.collect(toCollection(TreeSet::new));
    }

    /** Such as "7–9, 14 July 2026". */
    String inWords(Collection<LocalDate> dates) {
        return DateRuns.of(dates).replaceFirst("\\p{L}+$", Text.month(month));
    }

    /** Whether the resource-month also has a payment that cannot be checked. */
    boolean leavesOutPayments() {
        return checked.findings().stream()
                .anyMatch(line -> line.isUnchecked() && line.key().subject().overlaps(subject()));
    }
}
