package raworkbench.app.statement;

import static java.util.Comparator.comparingDouble;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.app.ListRules;
import raworkbench.app.Saved;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.correction.CorrectionList;
import raworkbench.app.operation.HtmlBrief;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.raaim.WhatIfNotices;
import raworkbench.chart.DayChart;
import raworkbench.chart.MonthChart;
import raworkbench.core.BadInputException;
import raworkbench.core.HourSet;
import raworkbench.core.Money;
import raworkbench.core.Notice;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.correction.Verdict;
import raworkbench.core.fleet.Product;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Review;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.report.Html;

/** {@code raaim report}: the evidence for one resource-month's differences, as one printable HTML file. */
public final class DisputeReport {
    private static final int MOST_DAYS = 3;

    private DisputeReport() {}

    /** For the one selected resource-month, or else the only one that has a problem. */
    public static void save(StudyCache cache, Selection selection, Saved saved, Path file, Progress progress) {
        CheckedStatement checked = CheckedStatement.of(cache, selection, progress);
        boolean anyProblem = checked.findings().stream().anyMatch(Finding::isProblem);
        List<Assess.Key> keys = checked.findings().stream()
                .filter(finding -> finding.isProblem() || !anyProblem)
                .map(finding ->
                        new Assess.Key(finding.key().resourceId(), finding.key().month()))
                .distinct()
                .toList();
        if (keys.size() != 1) {
            throw new BadInputException(
                    keys.isEmpty()
                            ? "There is no line to report on."
                            : "A report is for one resource and month. Pick one with --resource and --month: "
                                    + Text.some(
                                            keys.stream()
                                                    .map(key -> key.resourceId() + " " + key.month())
                                                    .toList(),
                                            8)
                                    + ".");
        }
        save(checked, keys.get(0).resourceId(), keys.get(0).month(), saved, file);
    }

    static void save(CheckedStatement checked, String resourceId, YearMonth month, Saved saved, Path file) {
        List<Finding> findings = checked.findings().stream()
                .filter(finding -> finding.key().resourceId().equals(resourceId)
                        && finding.key().month().equals(month))
                .toList();
        List<Finding> differing = findings.stream()
                .filter(finding -> !finding.difference().isZero())
                .toList();
        Html page = new Html(
                "Statement difference: " + resourceId,
                Text.month(month)
                        + ". Charges are positive and payments negative. The difference is statement less computed.");
        WhatIfNotices.of(
                        checked.cache(),
                        new Selection(Set.of(), Set.of(month)),
                        saved.edits(),
                        CorrectionList.of(checked.study()).isEmpty()
                                ? "The figures are those of the imported data."
                                : "The figures are those of the corrected records.")
                .forEach(notice -> page.paragraph(notice.text()));
        long corrections = CorrectionList.of(checked.study()).stream()
                .filter(Verdict::counts)
                .count();
        if (corrections > 0) {
            page.paragraph("The case's records include " + Text.count(corrections, "typed correction")
                    + ". See Corrections at the end.");
        }
        page.figures(List.of(
                Map.entry(
                        "Statement",
                        Money.sum(
                                        Finding.counted(findings),
                                        finding -> Objects.requireNonNullElse(finding.statement(), Money.ZERO))
                                .toString()),
                Map.entry(
                        "Computed",
                        Money.sum(
                                        Finding.counted(findings),
                                        finding -> Objects.requireNonNullElse(finding.computed(), Money.ZERO))
                                .toString()),
                Map.entry(
                        "Difference",
                        Money.sum(Finding.counted(findings), Finding::difference)
                                .toString())));
        page.table(Check.<Finding>columns(finding -> finding)
                .text(
                        "version",
                        "Version",
                        finding -> finding.stated() == null
                                ? null
                                : finding.stated().version())
                .from(findings::stream));
        for (Finding finding : differing) {
            page.heading("Likely cause: " + name(finding))
                    .aside(
                            "Each change listed gives the statement's amount. It is a candidate, not a finding of what CAISO did.")
                    .list(finding.candidates().stream()
                            .map(candidate -> Text.capitalized(candidate.causes()) + ": " + candidate.detail())
                            .toList());
            Review review = saved.review(finding.key());
            if (!review.equals(Review.NONE)) {
                page.paragraph("Status: " + review.status().id() + ". " + review.note());
            }
        }
        List<Notice> notices = checked.noticesOn(new Assess.Key(resourceId, month));
        if (!notices.isEmpty()) {
            page.heading("What the computed figures rest on")
                    .list(notices.stream().map(Notice::text).toList());
        }
        List<Finding> raaim = (differing.isEmpty() ? findings : differing)
                .stream().filter(finding -> checked.isAssessed(finding.key())).toList();
        if (!raaim.isEmpty()) {
            addDays(page, checked, checked.assess().one(resourceId, month), raaim);
        }
        for (Finding finding : differing.isEmpty() ? findings : differing) {
            page.heading("Steps: " + name(finding)).steps(checked.explain(finding));
        }
        HtmlBrief.addSources(
                page,
                checked.study(),
                ListRules.inForce(checked.study().rulebook(), month).stream()
                        .filter(rule -> findings.stream()
                                        .anyMatch(finding -> decides(
                                                rule.key(), finding.key().code()))
                                && rule.status() != RuleValue.Status.DEFAULT)
                        .toList());
        page.save(file);
    }

    private static boolean decides(RuleKey<?> rule, ChargeCode code) {
        return switch (code) {
            case RAAIM_CHARGE, RAAIM_PAYMENT -> RuleKeys.decidesRaaim(rule);
            case BACKSTOP_PAYMENT, BACKSTOP_CHARGE -> rule.equals(RuleKeys.BACKSTOP_PRICE);
            case RESIDUAL_ENERGY, REAL_TIME_RECOVERY, DAY_AHEAD_RECOVERY ->
                rule.equals(RuleKeys.ENERGY_RULE) || rule.equals(RuleKeys.BAND_MINUTES);
        };
    }

    private static String name(Finding finding) {
        return (finding.key().product() + " " + finding.key().code().title().toLowerCase(Locale.ROOT)).strip() + " ("
                + finding.key().code() + ")";
    }

    /** The month, then the days that the causes name, or else the worst. */
    private static void addDays(Html page, CheckedStatement checked, Assessment month, List<Finding> findings) {
        List<DayLine> shown = findings.stream()
                .flatMap(finding -> {
                    Product product = Product.named(finding.key().product());
                    List<DayLine> named = finding.candidates().stream()
                            .flatMap(candidate -> candidate.day().stream())
                            .distinct()
                            .flatMap(day -> month.dayLine(product, day).stream())
                            .toList();
                    return named.isEmpty()
                            ? month.dayLines(product).stream().max(comparingDouble(DayLine::unavailableMw)).stream()
                            : named.stream();
                })
                .distinct()
                .limit(MOST_DAYS)
                .toList();
        LoadSeries load = checked.study().load();
        page.heading("The month").chart("Shortfalls by day and hour", new MonthChart(month)::draw);
        page.table(AssessmentTables.byDay(() -> Stream.of(month)).without(Set.of("resource_id")));
        for (DayLine line : shown) {
            DayHours day = month.day(line.date());
            page.heading(Text.date(line.date()) + ", " + line.product().id())
                    .chart(
                            "The day by the hour",
                            new DayChart(day, day, line.product(), HourSet.NONE, load, null)::draw)
                    .steps(month.explainDay(line, HourSet.NONE));
        }
    }
}
