package raworkbench.app.statement.dispute;

import static java.util.stream.Collectors.joining;

import java.time.Instant;
import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.app.study.Saved;
import raworkbench.core.Money;
import raworkbench.core.Pacific;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.core.statement.Sender;
import raworkbench.core.statement.StatedFigure;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayLine;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.RecordEdit;
import raworkbench.report.Document;
import raworkbench.table.out.ResultTable;

/** The letter's own page: who claims what, for which days, and why. It speaks to CAISO, so it holds none of the {@link Doubts}. */
record Letter(Dispute dispute, Saved saved) {
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("d MMMM uuuu", Locale.US);

    /** {@code text} is what the user wrote for the letter. A line's note is private. */
    Document write(Sender sender, LocalDate today, String text) {
        String subject =
                (!dispute.hasClaim() ? "Settlement check" : isClaim() ? "Settlement dispute" : "Settlement inquiry")
                        + ": " + dispute.resourceId() + ", " + Text.month(dispute.month());
        String id = !sender.coordinatorId().isEmpty()
                ? sender.coordinatorId()
                : dispute.checked()
                        .study()
                        .portfolio()
                        .find(dispute.resourceId())
                        .map(ResourceRecords::schedulingCoordinator)
                        .orElse("");
        Document page = new Document(
                        sender.company(),
                        String.join("\n", given(id.isEmpty() ? "" : "Scheduling coordinator " + id, sender.contact())))
                .named(subject)
                .paragraph(DATE.format(today))
                .block(List.of("California Independent System Operator", "Settlements"))
                .strong(subject)
                .paragraph(references())
                .paragraph("To the Settlements team:")
                .paragraph(opening())
                .wholeTable(amounts());
        if (dispute.hasClaim()) {
            page.paragraph(String.join(" ", given(ourRecords(), statedFigures())))
                    .paragraph(theirAmount());
        }
        text.strip().lines().forEach(line -> page.paragraph(line.strip()));
        return page.paragraph(request())
                .block(Stream.concat(
                                Stream.of("Sincerely,", "", ""), given(sender.contact(), sender.company()).stream())
                        .toList())
                .aside("Enclosure: " + Text.lowered(Enclosure.TITLE));
    }

    private static List<String> given(String... texts) {
        return Stream.of(texts).filter(text -> !text.isEmpty()).toList();
    }

    private String references() {
        Map<String, String> facts = new LinkedHashMap<>();
        facts.put(
                "CAISO case number",
                dispute.disputed().stream()
                        .flatMap(line ->
                                Stream.ofNullable(saved.review(line.key()).filing()))
                        .map(Filing::caseNumber)
                        .filter(number -> !number.isEmpty())
                        .distinct()
                        .collect(joining(", ")));
        List<Finding> stating = dispute.disputed().stream().anyMatch(line -> line.stated() != null)
                ? dispute.disputed()
                : dispute.lines();
        facts.put(
                "Statement",
                stating.stream()
                        .flatMap(line -> Stream.ofNullable(line.stated()))
                        .map(line -> String.join(
                                ", ",
                                given(
                                        line.version(),
                                        line.published() == null ? "" : "published " + DATE.format(line.published()))))
                        .filter(words -> !words.isEmpty())
                        .distinct()
                        .collect(joining("; ")));
        return facts.entrySet().stream()
                .filter(fact -> !fact.getValue().isEmpty())
                .map(fact -> fact.getKey() + ": " + fact.getValue())
                .collect(joining("\n"));
    }

    /** Whether CAISO would owe us something. */
    private boolean isClaim() {
        return Finding.bySide(dispute.disputed()).values().stream()
                .anyMatch(lines -> Money.sum(lines, Finding::difference).cents() > 0);
    }

    /** The first paragraph, which names the days and the amount. */
    String opening() {
        String about = " for " + dispute.resourceId() + ", for " + tradeDates();
        if (!dispute.hasClaim()) {
            return (dispute.leavesOutPayments() ? "The amounts below" : "The statement's amounts") + about
                    + ", agree with our records "
                    + (dispute.lines().stream()
                                    .allMatch(line -> line.difference().isZero())
                            ? "to the cent"
                            : "but for rounding")
                    + ", and we dispute nothing.";
        }
        List<String> claimed = new ArrayList<>();
        List<String> conceded = new ArrayList<>();
        Finding.bySide(dispute.disputed()).forEach((side, lines) -> {
            Money difference = Money.sum(lines, Finding::difference);
            String what = Text.lowered(side.title());
            if (difference.cents() > 0) {
                claimed.add(difference + (side == ChargeCode.Side.PAYMENTS ? " in payments not made" : " in " + what));
            } else if (difference.cents() < 0) {
                conceded.add(what
                        + (side == ChargeCode.Side.ENERGY ? " is " : " are ")
                        + difference.abs()
                        + (side == ChargeCode.Side.PAYMENTS ? " higher" : " lower"));
            }
        });
        String concession =
                conceded.isEmpty() ? "" : " Its " + String.join(", and its ", conceded) + " than our records give.";
        return claimed.isEmpty()
                ? "We ask you to review the statement" + about + "."
                        + (conceded.isEmpty()
                                ? " Its lines differ from our records by amounts that cancel out."
                                : concession)
                : "We dispute " + String.join(" and ", claimed) + " on the statement" + about + "." + concession;
    }

    /** Days that are all of those assessed are named as the whole month. */
    private String tradeDates() {
        Set<LocalDate> days = dispute.days();
        Assessment month = dispute.assessed();
        if (month == null && (days.isEmpty() || dispute.isOpen())) {
            return "trade month " + Text.month(dispute.month());
        }
        return days.isEmpty() || isWholeMonth(days)
                ? "trade dates 1–" + dispute.month().lengthOfMonth() + " " + Text.month(dispute.month())
                : (days.size() == 1 ? "trade date " : "trade dates ") + dispute.inWords(days);
    }

    private boolean isWholeMonth(Set<LocalDate> days) {
        return days.size() > dispute.month().lengthOfMonth() / 2
                && days.containsAll(dayLines().map(DayLine::date).toList());
    }

    private Stream<DayLine> dayLines() {
        return Stream.ofNullable(dispute.assessed())
                .flatMap(month -> month.dayLines().stream())
                .filter(day -> dispute.concerns(day.product()));
    }

    private ResultTable amounts() {
        return ResultTable.<Finding>of("amounts")
                .text(
                        "line",
                        Finding.bySide(dispute.disputed()).containsKey(ChargeCode.Side.PAYMENTS)
                                ? "Line (a payment is negative)"
                                : "Line",
                        line -> Text.capitalized(Dispute.name(line)))
                .usd(
                        "statement",
                        "Statement ($)",
                        line -> line.stated() == null || line.stated().reversed() ? "None" : line.statement())
                .usd("ours", "Our records ($)", line -> line.computed() == null ? "None" : line.computed())
                .usd("difference", "Difference ($)", Finding::difference)
                .from(dispute.disputed()::stream);
    }

    /** What the records say of the thing that the cause would change, and of the days. */
    private String ourRecords() {
        Assessment month = dispute.assessed();
        if (month == null) {
            return "";
        }
        List<String> sentences = new ArrayList<>();
        ResourceRecords records =
                dispute.checked().assess().assessor().portfolio().get(dispute.resourceId());
        for (Edit edit : dispute.supposed()) {
            if (edit instanceof RecordEdit.ToOutage toOutage) {
                sentences.add(ofOutage(
                        toOutage,
                        records.outages().named(toOutage.name()),
                        month.rules().forRecords()));
            } else if (edit instanceof RecordEdit change) {
                records.showingsIn(dispute.month()).stream()
                        .filter(showing -> showing.name().equals(change.name()))
                        .forEach(showing -> sentences.add("By our records, " + Text.mw(showing.mw()) + " MW of "
                                + showing.capacity().label() + " capacity were shown from "
                                + DATE.format(showing.start()) + " to " + DATE.format(showing.end()) + "."));
            }
        }
        if (!dispute.days().isEmpty()
                && !dispute.reasons().stream().map(Reason::cause).toList().equals(List.of(Cause.SHOWING))) {
            sentences.add(performance(month));
        }
        for (Finding line : dispute.disputed()) {
            if (line.key().code() == ChargeCode.RAAIM_PAYMENT
                    && line.difference().cents() > 0
                    && !dispute.causes().containsKey(line.key())) {
                month.lines().stream()
                        .filter(own -> line.key().covers(own.product()) && own.eligibleMw() > 0)
                        .forEach(own -> sentences.add("Its " + own.product().id() + " availability for the month was "
                                + Text.percent(own.availability(), 2) + ", which earns the incentive payment."));
            }
        }
        return String.join(" ", given(sentences.stream().distinct().toArray(String[]::new)));
    }

    private String performance(Assessment month) {
        Set<LocalDate> days = dispute.days();
        List<DayLine> owed = dayLines().filter(day -> days.contains(day.date())).toList();
        List<LocalDate> fellShort = owed.stream()
                .filter(day -> day.unavailableMw() > 1e-9)
                .map(DayLine::date)
                .distinct()
                .toList();
        boolean exempt = days.stream()
                .map(day -> month.day(day).input())
                .anyMatch(day -> day.most(Quantity.GENERIC_EXEMPT) > 0 || day.most(Quantity.FLEX_EXEMPT) > 0);
        String when = isWholeMonth(days) ? "Throughout the month" : "On " + dispute.inWords(days);
        String met =
                " the resource met " + (exempt ? "all of its obligation that was not exempt" : "its whole obligation");
        if (owed.isEmpty()) {
            return when + " the resource had no obligation to offer.";
        }
        return fellShort.isEmpty()
                ? when + met + "."
                : fellShort.size() == days.size()
                        ? when + " the resource met only the part of its obligation that the enclosure shows."
                        : when + met + ", except on " + dispute.inWords(fellShort) + ". Our figure allows for that.";
    }

    private static String ofOutage(RecordEdit.ToOutage edit, List<Outage> rows, RecordRules rules) {
        Outage first = rows.get(0);
        Instant end = rows.get(rows.size() - 1).end();
        String outage = "By our records, " + (first.outageId().isEmpty() ? "the " : "") + "outage " + edit.name();
        if (edit instanceof RecordEdit.MoveOutageEdge moved) {
            // An outage without an ID is named by its start.
            return moved.isEnd() && end != null
                    ? outage + " ended at " + time(end) + "."
                    : first.outageId().isEmpty() ? "" : outage + " started at " + time(first.start()) + ".";
        }
        if (edit instanceof RecordEdit.RuleOnOutage ruled && !ruled.exempt()) {
            return outage + " is exempt from RAAIM"
                    + rows.stream()
                            .filter(rules::exempts)
                            .findFirst()
                            .map(row -> switch (rules.ruleOn(row)) {
                                case BY_NATURE -> ": its nature of work is " + row.natureOfWork();
                                case BY_TYPE -> ": its type is " + Text.id(row.type());
                                default -> "";
                            })
                            .orElse("")
                    + ".";
        }
        return "";
    }

    private static String time(Instant time) {
        return Text.clock(time) + " on " + DATE.format(Pacific.dateOf(time));
    }

    private String statedFigures() {
        List<String> sentences = new ArrayList<>();
        Assessment month = dispute.assessed();
        for (Finding line : dispute.disputed()) {
            StatementLine stated = line.stated();
            if (stated != null && month != null && line.parts() != null && stated.hasFigures()) {
                MonthLine ours = month.line(Product.named(line.key().product()))
                        .orElse(month.lines().get(0));
                List<String> figures = new ArrayList<>();
                Optional.ofNullable(stated.obligationMw())
                        .ifPresent(mw ->
                                figures.add(beside("an obligation of " + mw + " MW", mw, ours.obligationMw(), " MW")));
                Optional.ofNullable(stated.availabilityPct())
                        .ifPresent(pct -> figures.add(
                                beside("an availability of " + pct + " %", pct, 100 * ours.availability(), " %")));
                sentences.add(
                        "For " + ours.product().id() + " capacity you state " + String.join(", and ", figures) + ".");
            }
        }
        return sentences.stream().distinct().collect(joining(" "));
    }

    private static String beside(String words, StatedFigure theirs, double ours, String unit) {
        return words
                + (theirs.agrees(ours)
                        ? ", as we do"
                        : ", where we have " + Text.number(ours, Math.max(2, Math.min(6, theirs.decimals()))) + unit);
    }

    /** How CAISO's amount comes about. It says what gives that amount, and never that CAISO did so. */
    private String theirAmount() {
        List<String> sentences = new ArrayList<>();
        if (!dispute.differingRows().isEmpty()) {
            sentences.add("Your determinants differ from ours on " + dispute.inWords(dispute.days()) + ".");
        }
        for (Finding line : dispute.disputed()) {
            Finding.Candidate cause = dispute.causes().get(line.key());
            if (cause != null) {
                String start = (dispute.disputed().size() > 1 ? "Your " + Dispute.name(line) : "Your amount")
                        + " results, to the cent, ";
                // Only RAAIM's causes are worded as clauses.
                boolean clauses = line.key().code().isRaaim() && !cause.is(Cause.ROUNDING);
                sentences.add(start
                        + (Dispute.isAnyBids(cause)
                                ? "if bids that we submitted for "
                                        + (dispute.days().size() == 1 ? "that day" : "one of those days")
                                        + " were not counted"
                                : (clauses ? "if " : "from this: ")
                                        + cause.reasons().stream()
                                                .map(reason -> Text.lowered(reason.detail())
                                                        .replaceFirst("\\.$", ""))
                                                .collect(joining(clauses ? ", and if " : "; and ")))
                        + ".");
            }
        }
        return String.join(" ", sentences);
    }

    private String request() {
        if (!dispute.hasClaim()) {
            return "";
        }
        boolean several = dispute.disputed().size() > 1;
        String amounts = several ? "these amounts" : "this amount";
        String them = several ? "them" : "it";
        return (isClaim()
                        ? "Please recalculate " + amounts + " and correct " + them
                        : "Please confirm " + amounts + ", or correct " + them)
                + " on the next statement."
                + (dispute.assessed() == null
                                || dispute.days().isEmpty()
                                || !dispute.differingRows().isEmpty()
                        ? ""
                        : " If your records differ from ours, please send us the daily and hourly determinants behind "
                                + them + ".");
    }
}
