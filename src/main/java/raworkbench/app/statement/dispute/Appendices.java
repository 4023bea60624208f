package raworkbench.app.statement.dispute;

import java.time.LocalDate;
import java.util.EnumSet;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.app.operation.Brief;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.statement.DifferenceBars;
import raworkbench.app.statement.FindingColumns;
import raworkbench.app.study.ListRules;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.chart.DayChart;
import raworkbench.chart.MonthChart;
import raworkbench.core.HourSet;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.check.DayDifference;
import raworkbench.report.Document;
import raworkbench.table.out.ResultTable;

/** What follows the letter: the difference in full, our calculation, the days that agree, and what it all rests on. */
record Appendices(Dispute dispute, Document page) {
    private static final int MOST_DAYS_BY_THE_HOUR = 3;

    /** These are about the user's work with the program, and not about the figures. */
    private static final Set<NoticeKind> PRIVATE =
            EnumSet.of(NoticeKind.WHAT_IF_LEFT_OUT, NoticeKind.ASSUMPTIONS_NOT_TRIED, NoticeKind.NQC_RESOURCES);

    void write() {
        page.pageBreak().heading("Appendix A. The difference");
        page.table(FindingColumns.<Finding>columns(line -> line)
                .text(
                        "version",
                        "Version",
                        line -> line.stated() == null ? null : line.stated().version())
                .from(dispute.lines()::stream));
        dispute.disputed().stream().filter(Dispute::differs).forEach(this::difference);
        if (!dispute.differingRows().isEmpty()) {
            page.subheading("Where your determinants differ from ours").table(differences(dispute.differingRows()));
        }
        Assessment month = dispute.assessed();
        if (month != null) {
            daysInQuestion(month);
        }

        page.pageBreak().heading("Appendix B. Our calculation");
        if (month != null) {
            page.chart("Shortfalls by day and hour", new MonthChart(month)::draw);
        }
        dispute.disputed()
                .forEach(line -> page.subheading(Text.capitalized(Dispute.name(line)))
                        .steps(dispute.checked().explain(line)));
        if (month != null) {
            Set<LocalDate> inQuestion = dispute.datesInQuestion();
            page.pageBreak()
                    .heading(
                            dispute.differingRows().isEmpty()
                                    ? "Appendix C. The other days, as we have them"
                                    : "Appendix C. The days that agree, or that your determinants leave out");
            page.table(daily(month, date -> !inQuestion.contains(date)));
        }
        grounds(month == null ? "C" : "D");
    }

    private void difference(Finding line) {
        DifferenceBars bars =
                DifferenceBars.of(line, dispute.checked().days().differences(line.key()), dispute.cause(line));
        page.subheading(Text.capitalized(Dispute.name(line)))
                .chart("From our figure to yours, " + bars.basis().words(), bars.chart("Ours", "Yours"));
        if (!line.candidates().get(0).is(Cause.UNEXPLAINED)
                && !line.candidates().get(0).is(Cause.MISSING)) {
            page.paragraph("Each of these would give your amount. We cannot tell which, if any, happened.")
                    .list(line.candidates().stream()
                            .map(candidate -> Text.capitalized(candidate.causes()) + ": " + candidate.detail())
                            .toList());
        }
    }

    static ResultTable differences(List<DayDifference> rows) {
        return ResultTable.<DayDifference>of("differences")
                .text("when", "Day", row -> row.theirs().when())
                .text("product", "Product", row -> row.theirs().product().title())
                .text("market", "Market", DayDifference::market)
                .decimal("theirs", "Your obligation (MW)", row -> row.theirs().obligationMw())
                .decimal("ours", "Ours", DayDifference::obligationMw)
                .decimal(
                        "theirs_available",
                        "Your available (MW)",
                        row -> row.theirs().availableMw())
                .decimal("ours_available", "Ours", DayDifference::availableMw)
                .usd("effect", "Effect ($)", DayDifference::effect)
                .from(rows::stream);
    }

    private void daysInQuestion(Assessment month) {
        Set<LocalDate> dates = dispute.datesInQuestion();
        if (dates.isEmpty()) {
            return;
        }
        page.subheading("The days in question, as we have them").table(daily(month, dates::contains));
        for (DayLine line : dispute.days().stream()
                .filter(day -> dates.contains(day.date()))
                .limit(MOST_DAYS_BY_THE_HOUR)
                .toList()) {
            DayHours day = month.day(line.date());
            page.subheading(Text.date(line.date()) + ", " + line.product().id())
                    .chart(
                            "Our obligation and bids, by the hour",
                            new DayChart(
                                    day,
                                    day,
                                    line.product(),
                                    HourSet.NONE,
                                    dispute.checked().study().load(),
                                    null)::draw)
                    .steps(month.explainDay(line, HourSet.NONE));
        }
    }

    private static ResultTable daily(Assessment month, Predicate<LocalDate> wanted) {
        ResultTable all = AssessmentTables.byDay(() -> Stream.of(month)).without(Set.of("resource_id"));
        return new ResultTable(
                all.name(),
                all.fields(),
                () -> all.rows().get().filter(row -> row.get(0) instanceof LocalDate date && wanted.test(date)));
    }

    private void grounds(String letter) {
        page.pageBreak().heading("Appendix " + letter + ". What our figures rest on");
        List<OurRecord> records = OurRecord.of(dispute);
        if (!records.isEmpty()) {
            page.heading("Records").table(OurRecord.table(records));
        }
        // The table of rules marks those that are assumed.
        List<Notice> edits = WhatIfNotices.of(
                dispute.checked().cache(),
                new Selection(Set.of(), Set.of(dispute.month())),
                dispute.saved().edits());
        List<String> caveats = Stream.concat(edits.stream(), dispute.notices().stream())
                .filter(notice -> notice.level() != Notice.Level.ASSUMED && !PRIVATE.contains(notice.kind()))
                .map(Notice::text)
                .toList();
        if (!caveats.isEmpty()) {
            page.heading("Caveats").list(caveats);
        }
        Study study = dispute.checked().study();
        Brief.addSources(
                page,
                study,
                ListRules.inForce(study.rulebook(), dispute.month()).stream()
                        .filter(rule -> rule.status() != RuleValue.Status.DEFAULT
                                && dispute.lines().stream()
                                        .anyMatch(line ->
                                                decides(rule.key(), line.key().code())))
                        .toList());
    }

    private static boolean decides(RuleKey<?> rule, ChargeCode code) {
        return switch (code) {
            case RAAIM_CHARGE, RAAIM_PAYMENT, YEAR_END -> rule.decidesRaaim();
            case BACKSTOP_PAYMENT, BACKSTOP_CHARGE -> rule.equals(RuleKeys.BACKSTOP_PRICE);
            case RESIDUAL_ENERGY, REAL_TIME_RECOVERY, DAY_AHEAD_RECOVERY ->
                rule.equals(RuleKeys.ENERGY_RULE) || rule.equals(RuleKeys.BAND_MINUTES);
        };
    }
}
