package raworkbench.app.check;

import static java.util.Objects.requireNonNullElse;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.charges.OtherCharges;
import raworkbench.app.market.Settle;
import raworkbench.app.market.SettleView;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.statement.ComparedDays;
import raworkbench.app.statement.ExportWorkbook;
import raworkbench.app.statement.FindingColumns;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Product;
import raworkbench.core.Remedy;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Claims;
import raworkbench.core.statement.DifferenceParts;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Reason;
import raworkbench.core.statement.Review;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.check.DayDifference;
import raworkbench.raaim.check.YearEndCheck;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code raaim check}: a statement against the computed amounts, with every cause that fits each difference. */
public final class Check extends Operation {
    private static final Param<Boolean> PROBLEMS = Param.flag(
            "problems", "Problems only", "Leave out the lines that match, differ by rounding or cannot be checked.");

    /** The window lists a picked line's causes in full beside the table. */
    private static final int LONGEST_FITS = 15;

    private record CauseRow(Finding finding, Cause cause, String detail) {}

    private static final DetailLevel CAUSE = new DetailLevel("cause", "Causes");
    private static final DetailLevel LINE = new DetailLevel("line", "Lines");

    private static final DetailLevel DAY = new DetailLevel("day", "Days");

    public Check() {
        super(Signature.ofRaaim(
                        "raaim check", "Statement check", "Where a statement differs, and what would explain it.")
                .giving(CAUSE, LINE, DAY)
                .grouping(LINE)
                .taking(PROBLEMS)
                .picked(WindowHints.byMonth(CheckedStatement::months).reaching(WindowHints.Reach.MONTHS)));
    }

    /** Leads to a month's lines, and to one of them if it is named. */
    public static Link.ToLevel link(String label, YearMonth month, @Nullable LineKey line) {
        return new Link.ToLevel(label, new Check(), LINE, "", month, Map.of(PROBLEMS, ""), Objects.toString(line, ""));
    }

    @Override
    public Outcome run(Request request) {
        CheckedStatement checked = CheckedStatement.of(request.cache(), request.selection(), request.progress());
        List<Finding> all = checked.findings();
        List<Finding> problems = all.stream().filter(Finding::isProblem).toList();
        List<Finding> shown = request.get(PROBLEMS) ? problems : all;
        Function<Finding, String> name = finding -> finding.key().toString();

        OutcomeTable<CheckedLine> lines = new OutcomeTable<>(
                        LINE,
                        shown.stream()
                                .map(finding -> new CheckedLine(checked, finding))
                                .toList(),
                        lastColumns(
                                checked,
                                CheckedLine::finding,
                                lineColumns(checked.claims(request.saved()), leftOut(checked, request.selection()))))
                .whenEmpty(
                        all.isEmpty()
                                ? "No statement is loaded, only determinants. See the days."
                                : all.stream().anyMatch(Finding::isUnchecked)
                                        ? "Every line that can be checked is in order."
                                        : "Every line matches, or differs only by rounding.")
                .largestFirst(Check::interest)
                .explained(line -> name.apply(line.finding()), line -> checked.explain(line.finding()))
                .linked(line -> links(checked, line.finding(), request.saved()));
        OutcomeTable<CauseRow> causes = new OutcomeTable<>(
                        CAUSE,
                        shown.stream().flatMap(Check::causes).toList(),
                        lastColumns(
                                checked,
                                CauseRow::finding,
                                FindingColumns.columns(CauseRow::finding)
                                        .text(
                                                "cause",
                                                "Cause",
                                                row -> row.cause().id())
                                        .text("detail", "Detail", CauseRow::detail)))
                .explained(row -> name.apply(row.finding()), row -> checked.explain(row.finding()))
                .onlyForCommands();
        List<Notice> notices = new ArrayList<>(checked.notices());
        if (!problems.isEmpty()) {
            notices.add(
                    NoticeKind.CAUSES.of(
                            "A cause is a change that gives the statement's amount to the cent. It is a candidate, not a verdict."));
        }
        boolean daysDiffer = !checked.days().differences().isEmpty();
        if (all.isEmpty()) {
            notices.add(NoticeKind.STATEMENT_NOT_CHECKED
                    .of("No statement line is loaded, so only the determinants are compared: "
                            + Text.count(checked.days().differences().size(), "row")
                            + " differing.")
                    .offering(Remedy.Action.SEE_DAYS));
        }
        return new Outcome(
                stats(checked),
                List.of(lines, causes, OutcomeTable.unlessRefused(DAY, () -> days(request, checked.days()))),
                notices,
                all.isEmpty() ? daysDiffer : !problems.isEmpty());
    }

    private static List<Outcome.Stat> stats(CheckedStatement checked) {
        List<Finding> all = checked.findings();
        List<Outcome.Stat> stats = new ArrayList<>();
        Finding.bySide(all).forEach((side, lines) -> stats.add(difference(checked, side, lines)));
        long unchecked = all.stream().filter(Finding::isUnchecked).count();
        long problems = all.stream().filter(Finding::isProblem).count();
        stats.add(new Outcome.Stat(
                        "Lines with a problem", Text.number((double) problems) + " of " + Text.number(all.size()))
                .noting(unchecked == 0 ? "" : Text.count(unchecked, "payment") + " unchecked")
                .resting(RestsOn.RECORDS));
        List<StatementLine> stated = all.stream()
                .flatMap(finding -> Stream.ofNullable(finding.stated()))
                .toList();
        List<String> versions = Versions.names(stated);
        List<LocalDate> published = stated.stream()
                .flatMap(line -> Stream.ofNullable(line.published()))
                .distinct()
                .toList();
        if (versions.size() == 1
                && !versions.get(0).isEmpty()
                && stated.stream().map(line -> line.key().month()).distinct().count() == 1) {
            stats.add(new Outcome.Stat("Version", versions.get(0))
                    .noting(published.size() == 1 ? "Published " + Text.shortDate(published.get(0)) : "")
                    .resting(RestsOn.RECORDS));
        }
        return stats;
    }

    private static Outcome.Stat difference(CheckedStatement checked, ChargeCode.Side side, List<Finding> lines) {
        List<Finding> compared =
                lines.stream().filter(line -> !line.isUnchecked()).toList();
        String label = side.title() + ": difference";
        if (compared.isEmpty()) {
            return new Outcome.Stat(label, "Unchecked")
                    .noting(Finding.statementOf(lines) + " stated; no rate is known")
                    .resting(RestsOn.RECORDS);
        }
        return Outcome.Stat.total(label, compared, line -> line.key().toString(), Finding::difference)
                .noting(Finding.statementOf(compared) + " stated, " + Finding.computedOf(compared) + " computed")
                .resting(RestsOn.weakest(compared, checked::restsOn));
    }

    /** A stated line that differs comes before any that the statement lacks, since a statement may cover only some resources. */
    private static double interest(CheckedLine line) {
        double size = line.finding().difference().abs().value();
        return line.finding().stated() != null && line.finding().isProblem() ? 1 + size : size / (1 + size);
    }

    /** One month needs no column. A small window has no room for months, products and marks together. */
    private static Set<String> leftOut(CheckedStatement checked, Selection selection) {
        if (selection.months().size() == 1) {
            return Set.of("month");
        }
        return RestsOn.weakest(checked.findings(), checked::restsOn) == RestsOn.RECORDS ? Set.of() : Set.of("product");
    }

    private static ResultTable.Builder<CheckedLine> lineColumns(Claims claims, Set<String> leftOut) {
        Function<CheckedLine, Review> review =
                line -> claims.review(line.finding().key());
        return FindingColumns.columns(CheckedLine::finding, leftOut)
                .text(
                        "cause",
                        "Fits",
                        line -> new Named(
                                line.finding().causes(),
                                Text.shortened(line.finding().causes(), LONGEST_FITS)))
                .text(
                        "status",
                        "Status",
                        line -> line.finding().isProblem()
                                        || !review.apply(line).equals(Review.NONE)
                                ? review.apply(line).status().id()
                                : null)
                .text(
                        "version",
                        "Version",
                        line -> Optional.ofNullable(line.finding().stated())
                                .map(StatementLine::version)
                                .orElse(null))
                .exportOnly()
                .text("note", "Note", line -> review.apply(line).note())
                .exportOnly();
    }

    private static <T> ResultTable.Builder<T> lastColumns(
            CheckedStatement checked, Function<T, Finding> finding, ResultTable.Builder<T> columns) {
        Function<Function<DifferenceParts, Money>, Function<T, @Nullable Object>> part = amount -> row ->
                Optional.ofNullable(finding.apply(row).parts()).map(amount).orElse(null);
        return columns.text(
                        "dispute_by", "Dispute by", row -> finding.apply(row).disputeBy())
                .exportOnly()
                .usd("obligation_usd", "Due to obligation ($)", part.apply(DifferenceParts::obligation))
                .exportOnly()
                .usd("availability_usd", "Due to availability ($)", part.apply(DifferenceParts::availability))
                .exportOnly()
                .usd("price_usd", "Due to price ($)", part.apply(DifferenceParts::price))
                .exportOnly()
                .decimal(
                        "implied_rate",
                        "Implied rate ($/kW-month)",
                        row -> finding.apply(row).impliedRate())
                .exportOnly()
                .restsOn(row -> checked.restsOn(finding.apply(row)));
    }

    private static OutcomeTable<DayDifference> days(Request request, ComparedDays days) {
        request.required(Tables.DETERMINANTS);
        return new OutcomeTable<>(DAY, days.differences(), dayColumns())
                .whenEmpty("Every day and hour that CAISO gives agrees with the computed figures.")
                .openingAt(row ->
                        requireNonNullElse(row.effect(), Money.ZERO).abs().value())
                .explained(DayDifference::name, DayDifference::steps)
                .linked(row -> List.of(new Link.ToMonth(
                        "Open day",
                        row.theirs().resourceId(),
                        row.theirs().month(),
                        row.theirs().date(),
                        row.theirs().product(),
                        List.of())));
    }

    static ResultTable.Builder<DayDifference> dayColumns() {
        return ResultTable.<DayDifference>of("days that differ")
                .resource(row -> row.theirs().resourceId())
                .tradeDate(row -> row.theirs().date())
                .hourEnding(row -> row.theirs().hourEnding())
                .text("market", "Market", DayDifference::market)
                .text("product", "Product", row -> row.theirs().product().id())
                .decimal(
                        "caiso_obligation_mw",
                        "CAISO's obligation (MW)",
                        row -> row.theirs().obligationMw())
                .decimal("obligation_mw", "Computed obligation (MW)", DayDifference::obligationMw)
                .decimal(
                        "caiso_available_mw",
                        "CAISO's available (MW)",
                        row -> row.theirs().availableMw())
                .decimal("available_mw", "Computed available (MW)", DayDifference::availableMw)
                .usd("effect_usd", "Effect ($)", DayDifference::effect)
                .text("records", "Your records then", row -> String.join("; ", row.records()));
    }

    private static Stream<CauseRow> causes(Finding finding) {
        return finding.candidates().stream()
                .flatMap(candidate -> candidate.reasons().stream()
                        .map(Reason::cause)
                        .distinct()
                        .map(cause -> new CauseRow(finding, cause, candidate.detail())));
    }

    private static List<Link> links(CheckedStatement checked, Finding finding, Saved saved) {
        LineKey key = finding.key();
        String name = key.resourceId() + " " + key.month();
        List<Link> links = new ArrayList<>();
        if (key.code() == ChargeCode.YEAR_END) {
            if (!checked.yearEnd().of(key).pools().isEmpty()) {
                links.add(new Link.ToLevel(
                        "Open the year end",
                        new Settle(),
                        SettleView.LSE,
                        "",
                        YearEndCheck.december(key.month()),
                        Map.of()));
            }
        } else if (!key.code().isRaaim()) {
            links.add(OtherCharges.link(key));
        } else if (checked.isAssessed(key)) {
            links.add(Link.ToMonth.of(key.resourceId(), key.month(), Product.named(key.product())));
            links.add(new Link.ToFile(
                    "Workbook…",
                    name,
                    List.of("xlsx"),
                    file -> ExportWorkbook.save(
                            checked.cache(),
                            WhatIf.of(
                                    checked.cache(),
                                    new Selection(Set.of(), Set.of(key.month())),
                                    new Assess.Key(key.resourceId(), key.month())),
                            WhatIfNotices.of(checked.cache(), Selection.ALL, saved.edits()),
                            file)));
        }
        if (!finding.isUnchecked()) {
            links.add(new Link.ToLetter(key));
        }
        return links;
    }
}
