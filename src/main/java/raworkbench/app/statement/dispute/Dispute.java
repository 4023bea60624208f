package raworkbench.app.statement.dispute;

import static java.util.stream.Collectors.toCollection;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.core.BadInputException;
import raworkbench.core.DateRuns;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.check.DayDifference;

/**
 * What a letter is about.
 *
 * @param lines the resource-month's lines on either side, but for the payments that cannot be checked
 * @param assessed our RAAIM month, if any of the disputed lines has one
 * @param picked the cause to name for a line, where the user has chosen one
 */
record Dispute(
        CheckedStatement checked,
        String resourceId,
        YearMonth month,
        Saved saved,
        List<Finding> lines,
        @Nullable Assessment assessed,
        Map<LineKey, Finding.Candidate> picked) {

    /** Throws {@link BadInputException} if our figures are not fit to send. */
    static Dispute of(CheckedStatement checked, String resourceId, YearMonth month, Saved saved) {
        List<Finding> all = checked.findings().stream()
                .filter(line -> line.key().resourceId().equals(resourceId)
                        && line.key().month().equals(month))
                .toList();
        List<Finding> lines = all.stream().filter(line -> !line.isUnchecked()).toList();
        if (lines.isEmpty()) {
            throw new BadInputException(NoticeKind.BAD_INPUT
                    .about(
                            Subject.resource(resourceId, month),
                            "its payment cannot be checked without a rate, so there is nothing to dispute.")
                    .offering(all.stream()
                            .flatMap(line -> line.notices().stream())
                            .flatMap(notice -> notice.remedies(Remedy.SetRule.class).stream())
                            .distinct()
                            .toList()));
        }
        boolean assessed = disputed(lines).stream().anyMatch(line -> checked.isAssessed(line.key()));
        Dispute dispute = new Dispute(
                checked,
                resourceId,
                month,
                saved,
                lines,
                assessed ? checked.assess().one(resourceId, month) : null,
                Map.of());
        Doubts.refuse(dispute);
        return dispute;
    }

    /** Those of the check that are about this resource-month. */
    List<Notice> notices() {
        Subject subject = Subject.resource(resourceId, month);
        return checked.noticesOn(new Assess.Key(resourceId, month)).stream()
                .filter(notice -> notice.subject().overlaps(subject))
                .toList();
    }

    /** A payment's rate is known to only so many digits, so its rounding is no ground for a dispute. */
    static boolean differs(Finding line) {
        return (line.key().code() == ChargeCode.RAAIM_PAYMENT || line.key().code() == ChargeCode.YEAR_END)
                ? line.isProblem()
                : !line.difference().isZero();
    }

    Dispute naming(Map<LineKey, Finding.Candidate> causes) {
        return new Dispute(checked, resourceId, month, saved, lines, assessed, causes);
    }

    /** The cause that the letter names: the one picked, or else the first that fits. */
    Finding.Candidate cause(Finding line) {
        return picked.getOrDefault(line.key(), line.candidates().get(0));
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

    /** Our days in the disputed lines' products. */
    List<DayLine> days() {
        return assessed == null
                ? List.of()
                : assessed.dayLines().stream()
                        .filter(day -> disputed().stream()
                                .map(Finding::key)
                                .anyMatch(key -> key.code().isRaaim()
                                        && (key.coversAllProducts()
                                                || day.product().includes(Product.named(key.product())))))
                        .toList();
    }

    /** The days that the determinants show to differ, or else those that the cause would change. */
    SortedSet<LocalDate> datesInQuestion() {
        SortedSet<LocalDate> dates =
                differingRows().stream().map(row -> row.theirs().date()).collect(toCollection(TreeSet::new));
        if (dates.isEmpty()) {
            disputed().stream()
                    .flatMap(line -> cause(line).reasons().stream())
                    .flatMap(reason -> reason.ways().stream().limit(1))
                    .forEach(way -> dates.addAll(way.days()));
        }
        return dates;
    }

    String inWords(Collection<LocalDate> dates) {
        return DateRuns.of(dates) + " " + month.getYear();
    }

    /** Whether the resource-month also has a payment that cannot be checked. */
    boolean leavesOutPayments() {
        return checked.findings().stream()
                .anyMatch(line ->
                        line.isUnchecked() && line.key().subject().overlaps(Subject.resource(resourceId, month)));
    }
}
