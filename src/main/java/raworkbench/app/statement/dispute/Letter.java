package raworkbench.app.statement.dispute;

import static java.util.Comparator.comparingLong;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;
import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.core.statement.StatedFigure;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.check.DayDifference;
import raworkbench.raaim.edit.Edit;
import raworkbench.report.Document;

/** The first page: the claim, the amount, the days and the evidence. It speaks to CAISO, so it says nothing of how to use the program. */
record Letter(Dispute dispute, Document page) {
    /** More rows than this would not fit on the page. The appendices have them all. */
    private static final int MOST_ROWS = 6;

    /** {@code text} is what the user wrote for the letter. A line's note is private. */
    void write(String text) {
        page.facts(heading());
        claim();
        if (dispute.hasClaim()) {
            days();
        }
        evidence();
        if (!text.isEmpty()) {
            page.paragraph(text);
        }
        page.paragraph(
                dispute.hasClaim()
                        ? "Please recalculate " + (dispute.disputed().size() > 1 ? "these amounts" : "this amount")
                                + (dispute.assessed() == null
                                                || !dispute.differingRows().isEmpty()
                                        ? ""
                                        : ", or send us the daily and hourly determinants behind "
                                                + (dispute.disputed().size() > 1 ? "them" : "it"))
                                + ". Our calculation is in the appendices."
                        : "Our calculation is in the appendices.");
    }

    private Map<String, String> heading() {
        List<StatementLine> stated = dispute.lines().stream()
                .flatMap(line -> Stream.ofNullable(line.stated()))
                .toList();
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put("To", "California ISO, Settlements");
        facts.put(
                "From",
                dispute.checked()
                        .study()
                        .portfolio()
                        .find(dispute.resourceId())
                        .map(ResourceRecords::schedulingCoordinator)
                        .filter(id -> !id.isEmpty())
                        .map(id -> "Scheduling coordinator " + id)
                        .orElse("The resource's scheduling coordinator"));
        facts.put("About", dispute.resourceId() + ", trade month " + Text.month(dispute.month()));
        facts.put(
                "Statement",
                stated.stream()
                        .flatMap(line -> Stream.of(
                                line.version(),
                                line.published() == null ? "" : "published " + Text.date(line.published())))
                        .filter(text -> !text.isEmpty())
                        .distinct()
                        .collect(joining(", ")));
        facts.values().removeIf(String::isEmpty);
        return facts;
    }

    private void claim() {
        Map<ChargeCode.Side, List<Finding>> sides = Finding.bySide(dispute.disputed());
        List<String> sentences = new ArrayList<>();
        if (dispute.hasClaim()) {
            sides.forEach((side, lines) -> sentences.add(claim(side, Money.sum(lines, Finding::difference))));
            dispute.disputed().forEach(line -> sentences.add(claim(line)));
        } else {
            boolean exact =
                    dispute.lines().stream().allMatch(line -> line.difference().isZero());
            sentences.add((dispute.leavesOutPayments() ? "The lines that we can check agree" : "The statement agrees")
                    + " with our calculation " + (exact ? "to the cent" : "but for rounding")
                    + ", and we dispute nothing.");
        }
        dispute.disputed().forEach(line -> sentences.add(dispute.checked().rateWords(line)));
        page.heading("Our claim")
                .paragraph(sentences.stream()
                        .filter(sentence -> !sentence.isEmpty())
                        .distinct()
                        .collect(joining(" ")));
        sides.forEach((side, lines) -> page.figures(List.of(
                Map.entry(
                        side.title() + ": your statement",
                        Finding.statementOf(lines).toString()),
                Map.entry("Our calculation", Finding.computedOf(lines).toString()),
                Map.entry("Difference", Money.sum(lines, Finding::difference).toString()))));
    }

    private static String claim(ChargeCode.Side side, Money difference) {
        String what = Text.lowered(side.title());
        return difference.cents() > 0
                ? "We dispute " + difference + " of this statement's " + what + "."
                : difference.isZero()
                        ? ""
                        : "In its " + what + " the statement is " + difference.abs()
                                + " in our favour, against our own calculation.";
    }

    private String claim(Finding line) {
        String name = Dispute.name(line);
        if (line.statement() == null) {
            return "It has no " + name + ", which by " + grounds() + " is " + line.computed() + ".";
        }
        return "It gives the " + name + " as " + line.statement()
                + (line.computed() == null
                        ? ", where by " + grounds() + " there is no such line."
                        : ", which by " + grounds() + " is " + line.computed() + ".");
    }

    /** Figures with what-if edits must not be passed off as those of the records. */
    private String grounds() {
        boolean edited =
                dispute.lines().stream().anyMatch(line -> new CheckedLine(dispute.checked(), line).restsOnEdits());
        return edited ? "our calculation with what-if edits" : "our records";
    }

    private void days() {
        List<DayDifference> rows = dispute.differingRows();
        page.heading(dispute.assessed() == null ? "Where it may arise" : "The days in question");
        dispute.disputed().forEach(this::figures);
        if (!rows.isEmpty()) {
            page.paragraph("Your determinants differ from ours on " + dispute.inWords(dispute.datesInQuestion()) + "."
                    + (rows.size() > MOST_ROWS
                            ? " These are the " + MOST_ROWS + " rows of " + rows.size() + " with the largest effect."
                            : ""));
            Set<DayDifference> largest = rows.stream()
                    .sorted(comparingLong(row ->
                            -requireNonNullElse(row.effect(), Money.ZERO).abs().cents()))
                    .limit(MOST_ROWS)
                    .collect(toSet());
            page.table(Appendices.differences(
                    rows.stream().filter(largest::contains).toList()));
        }
        for (Finding line : dispute.disputed()) {
            Finding.Candidate cause = dispute.cause(line);
            String which = dispute.disputed().size() > 1 ? "your " + Dispute.name(line) : "your amount";
            if (cause.is(Cause.UNEXPLAINED) && rows.isEmpty()) {
                page.paragraph("We found no change to our records or to the rules that gives " + which + "."
                        + (line.impliedRate() == null
                                ? ""
                                : " It implies a rate of " + Unit.USD_PER_KW_MONTH.format(line.impliedRate()) + "."));
            } else if (!cause.is(Cause.UNEXPLAINED) && !cause.is(Cause.MISSING)) {
                page.paragraph("We reach " + which + " only by departing from our records or the rules. One way"
                        + (cause.reasons().size() > 1 ? " is two changes together: " : ": ")
                        + cause.reasons().stream().map(Letter::plainest).collect(joining(" "))
                        + (hasOthers(line, cause)
                                ? " Appendix A lists the other changes that give the same amount."
                                : ""));
            }
        }
    }

    /** Of one record's changes, the smallest. Missing bids are as likely on one day as on another, so those days are all named. */
    private static String plainest(Reason reason) {
        return reason.ways().isEmpty() || reason.cause() == Cause.BIDS
                ? reason.detail()
                : reason.ways().get(0).sentence();
    }

    private static boolean hasOthers(Finding line, Finding.Candidate named) {
        return line.candidates().size() > 1
                || !named.reasons().stream()
                        .map(Letter::plainest)
                        .toList()
                        .equals(line.candidates().get(0).reasons().stream()
                                .map(Reason::detail)
                                .toList());
    }

    private void figures(Finding line) {
        StatementLine stated = line.stated();
        Assessment month = dispute.assessed();
        if (stated != null && month != null && line.parts() != null) {
            MonthLine ours = month.line(Product.named(line.key().product()))
                    .orElse(month.lines().get(0));
            List<String> figures = new ArrayList<>();
            Optional.ofNullable(stated.obligationMw())
                    .ifPresent(mw ->
                            figures.add(beside("an obligation of " + mw + " MW", mw, ours.obligationMw(), " MW")));
            Optional.ofNullable(stated.availabilityPct())
                    .ifPresent(pct -> figures.add(
                            beside("an availability of " + pct + " %", pct, 100 * ours.availability(), " %")));
            page.paragraph(
                    "For " + ours.product().id() + " capacity you state " + String.join(", and ", figures) + ".");
        }
    }

    private static String beside(String words, StatedFigure theirs, double ours, String unit) {
        return words
                + (theirs.agrees(ours)
                        ? ", as we do"
                        : ", where we have " + Text.number(ours, Math.max(2, Math.min(6, theirs.decimals()))) + unit);
    }

    private void evidence() {
        Assessment month = dispute.assessed();
        List<String> sentences = new ArrayList<>();
        List<OurRecord> records = OurRecord.of(dispute);
        if (month != null) {
            List<LocalDate> shortDays = dispute.days().stream()
                    .filter(day -> day.unavailableMw() > 1e-9)
                    .map(DayLine::date)
                    .distinct()
                    .toList();
            sentences.add(
                    shortDays.isEmpty()
                            ? "By " + grounds() + " the resource met its whole obligation on every day."
                            : "By " + grounds() + " the resource fell short on " + dispute.inWords(shortDays)
                                    + ", and on no other day.");
            if (month.input().loading().hasNoBids()) {
                sentences.add(
                        "That is an estimate made without its bids: we assume that it offered all that its outages left.");
            }
            if (month.input().loading().atNqc()) {
                sentences.add("We have no showing for it, and assume that it showed its NQC.");
            }
            if (records.size() > MOST_ROWS) {
                sentences.add("Of its " + records.size()
                        + " records for the month, these bear most on the days in question.");
            }
        }
        List<Edit> edits = dispute.checked().study().edits();
        if (!edits.isEmpty()) {
            sentences.add("Our figures have " + WhatIfNotices.count(edits)
                    + " applied, so they are not those of our records alone.");
        }
        long corrections = dispute.checked().study().corrections().toRecords().size();
        if (corrections > 0) {
            sentences.add(
                    "Our records include " + Text.count(corrections, "typed correction") + ", listed at the end.");
        }
        if (!sentences.isEmpty()) {
            page.heading("Our evidence").paragraph(String.join(" ", sentences));
        }
        if (!records.isEmpty()) {
            page.table(OurRecord.table(records.stream().limit(MOST_ROWS).toList()));
        }
    }
}
