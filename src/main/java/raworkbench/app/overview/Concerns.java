package raworkbench.app.overview;

import static java.util.stream.Collectors.groupingBy;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.check.Check;
import raworkbench.app.coverage.Coverage;
import raworkbench.app.coverage.DataGap;
import raworkbench.app.coverage.Holding;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.statement.Outlook;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.edit.Plans;

/** Gathers what needs attention: statement differences, months in progress that are near the threshold, and missing data. */
final class Concerns {
    /** The window gives one row to a gap that more resource-months than this have. */
    private static final int MOST_LISTED = 8;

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

    List<Concern> find(List<MonthSummary> months) {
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
            List<Concern> open = CheckedStatement.of(request.cache(), selection, request.progress()).findings().stream()
                    .filter(finding -> finding.isProblem()
                            && !request.saved().review(finding.key()).status().isClosed())
                    .sorted(Comparator.comparing(
                                    (Finding finding) -> Objects.requireNonNullElse(finding.disputeBy(), LocalDate.MAX))
                            .thenComparing(finding -> finding.difference().abs().negated()))
                    .map(this::difference)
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

    private Concern difference(Finding finding) {
        LineKey key = finding.key();
        Review.Status status = request.saved().review(key).status();
        Check check = new Check();
        DetailLevel lines = check.levels().stream()
                .filter(level -> level.id().equals("line"))
                .findFirst()
                .orElseThrow();
        return new Concern(
                Concern.Reason.DIFFERENCE,
                new Assess.Key(key.resourceId(), key.month()),
                finding.disputeBy(),
                finding.difference(),
                Text.capitalized((key.product() + " " + key.code()).strip()) + " differs: " + finding.causes()
                        + (status == Review.Status.OPEN ? "" : " (" + status.id() + ")"),
                List.of(finding.step()),
                List.of(new Link.ToLevel("Open statement", check, lines, "")),
                key.toString());
    }

    private List<Concern> nearThreshold(List<MonthSummary> months) {
        return request
                .progress()
                .map(
                        "Looking for months in progress",
                        months,
                        month -> lastKnown(month)
                                .map(through -> outlook(month, through))
                                .orElse(List.of()))
                .stream()
                .flatMap(List::stream)
                .sorted(Comparator.comparing(
                        concern -> Objects.requireNonNull(concern.amount()).negated()))
                .toList();
    }

    /** The last day that the data has reached, if the month is in progress. */
    private Optional<LocalDate> lastKnown(MonthSummary summary) {
        YearMonth month = summary.key().month();
        Portfolio imported = request.study().portfolio();
        if (summary.isForecast()) {
            return Optional.of(imported.loadedBids(month).knownThrough());
        }
        return imported.find(summary.key().resourceId())
                .filter(records -> records.hasHourlyRows(month))
                .map(records -> Plans.knownThrough(records.hourly().in(month), month))
                .filter(through -> YearMonth.from(through).equals(month) && through.isBefore(month.atEndOfMonth()));
    }

    /** A forecast is its own outlook. An hourly table's last days must first be filled in. */
    private List<Concern> outlook(MonthSummary summary, LocalDate through) {
        Assess.Key key = summary.key();
        Assess assess = request.cache().assess(selection);
        WhatIf perfect = WhatIf.of(
                assess.assessor(),
                assess.one(key),
                summary.isForecast()
                        ? List.of()
                        : Plans.restPerfect(
                                key.resourceId(),
                                key.month(),
                                through,
                                false,
                                request.study().edits()));
        Outlook outlook = new Outlook();
        return perfect.current().lines().stream()
                .filter(Concerns::isNearThreshold)
                .map(line -> new Concern(
                        Concern.Reason.NEAR_THRESHOLD,
                        key,
                        null,
                        line.charge(),
                        line.product().title() + " ends at " + Text.percent(line.availability(), 2)
                                + " if perfect after " + Text.dayAndMonth(through)
                                + (line.headroom() > 0
                                        ? ", with " + line.unit().format(line.headroom(), 1) + " to spare"
                                        : ""),
                        List.copyOf(perfect.current().explainMonth(line).values()),
                        List.of(new Link.ToLevel(
                                "Open outlook",
                                outlook,
                                outlook.levels().get(0),
                                key.resourceId(),
                                key.month(),
                                Map.of())),
                        ""))
                .toList();
    }

    /** It is near once it has lost more than half of what it may lose without a charge. */
    private static boolean isNearThreshold(MonthLine line) {
        return line.headroom() < line.owed() - line.met();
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

    /** With one row for each gap that many resource-months have. */
    static List<Concern> folded(List<Concern> concerns) {
        Map<Object, List<Concern>> alike = concerns.stream()
                .collect(groupingBy(
                        concern -> concern.reason() == Concern.Reason.MISSING_DATA ? concern.detail() : concern,
                        LinkedHashMap::new,
                        Collectors.toList()));
        return alike.values().stream()
                .flatMap(same -> same.size() > MOST_LISTED
                        ? Stream.of(missing(
                                null,
                                same.get(0).detail() + " In " + Text.count(same.size(), "resource-month") + ".",
                                List.of()))
                        : same.stream())
                .toList();
    }

    private static Concern missing(Assess.@Nullable Key key, String detail, List<Link> links) {
        return new Concern(Concern.Reason.MISSING_DATA, key, null, null, detail, List.of(), links, "");
    }
}
