package raworkbench.app.overview;

import java.time.LocalDate;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
import raworkbench.app.coverage.Coverage;
import raworkbench.app.coverage.DataGap;
import raworkbench.app.coverage.Holding;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Request;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.statement.Claims;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.input.catalog.Tables;

/** Gathers what needs attention: statement differences, months in progress that are near the threshold, and missing data. */
final class Concerns {

    private record Holdings(List<Holding> needingAttention) {}

    private final Request request;
    private final Selection selection;
    private final List<Notice> notices;
    private String differences = "No statement";

    /** What could not be looked into is added to {@code notices}. */
    Concerns(Request request, Selection selection, List<Notice> notices) {
        this.request = request;
        this.selection = selection;
        this.notices = notices;
    }

    List<Concern> find(List<MonthInProgress> months) {
        return Stream.of(differences(), nearThreshold(months), missingData())
                .flatMap(List::stream)
                .toList();
    }

    /** Counts the differences that {@link #find} found, or says why it could not. */
    String countOfDifferences() {
        return differences;
    }

    /** The soonest dispute date comes first, and then the largest difference. */
    private List<Concern> differences() {
        if (request.records(Tables.STATEMENT).stream()
                .noneMatch(line -> selection.has(line.key().month()))) {
            return List.of();
        }
        try {
            CheckedStatement checked = CheckedStatement.of(request.cache(), selection, request.progress());
            Claims claims = checked.claims(request.saved());
            List<Concern> open = checked.findings().stream()
                    .filter(finding -> finding.isProblem()
                            && !claims.review(finding.key()).status().isClosed())
                    .sorted(Comparator.comparing(
                                    (Finding finding) -> Objects.requireNonNullElse(finding.disputeBy(), LocalDate.MAX))
                            .thenComparing(finding -> finding.difference().abs().negated()))
                    .map(finding ->
                            difference(finding, claims.review(finding.key()).status()))
                    .toList();
            differences = Text.number(open.size());
            return open;
        } catch (BadInputException refused) {
            differences = "Not checked";
            notices.add(
                    NoticeKind.STATEMENT_NOT_CHECKED.of("The statement could not be checked. " + refused.getMessage()));
            return List.of();
        }
    }

    private static Concern difference(Finding finding, Review.Status status) {
        LineKey key = finding.key();

        return new Concern(
                Concern.Reason.DIFFERENCE,
                new Assess.Key(key.resourceId(), key.month()),
                finding.disputeBy(),
                finding.difference(),
                Text.capitalized((key.product() + " " + key.code()).strip()) + " differs: " + finding.causes()
                        + (status == Review.Status.OPEN ? "" : " (" + status.id() + ")"),
                List.of(finding.step()),
                List.of());
    }

    private static List<Concern> nearThreshold(List<MonthInProgress> months) {
        return months.stream()
                .flatMap(month -> month.nearThreshold().stream()
                        .map(line -> new Concern(
                                Concern.Reason.NEAR_THRESHOLD,
                                month.key(),
                                null,
                                line.charge(),
                                line.product().title() + " ends at " + Text.percent(line.availability(), 2)
                                        + " if perfect after " + Text.dayAndMonth(month.through())
                                        + (line.headroom() > 0
                                                ? ", with " + line.unit().format(line.headroom(), 1) + " to spare"
                                                : ""),
                                month.steps(line),
                                List.of())))
                .sorted(Comparator.comparing(
                        concern -> Objects.requireNonNull(concern.amount()).negated()))
                .toList();
    }

    private List<Concern> missingData() {
        List<Holding> holdings = request.cache()
                .unedited()
                .remember(
                        Holdings.class,
                        selection,
                        () -> new Holdings(Coverage.of(request.cache()).holdings(selection, request.progress()).stream()
                                .filter(Holding::needsAttention)
                                .toList()))
                .needingAttention();
        return Stream.of(DataGap.values())
                .filter(DataGap::needsAttention)
                .flatMap(gap -> holdings.stream()
                        .filter(holding -> holding.gaps().contains(gap))
                        .map(holding -> missing(
                                new Assess.Key(holding.resourceId(), holding.month()),
                                gap.sentence(),
                                holding.isAssessed()
                                        ? List.of(
                                                Link.ToMonth.of(holding.resourceId(), holding.month(), Product.GENERIC))
                                        : List.of())))
                .toList();
    }

    private static Concern missing(Assess.Key key, String detail, List<Link> links) {
        return new Concern(Concern.Reason.MISSING_DATA, key, null, null, detail, List.of(), links);
    }
}
