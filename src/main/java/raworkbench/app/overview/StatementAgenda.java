package raworkbench.app.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.check.Check;
import raworkbench.app.check.ClaimWords;
import raworkbench.app.check.Disputes;
import raworkbench.app.close.CloseBooks;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Request;
import raworkbench.app.overview.AgendaItem.Matter;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.statement.Restatements;
import raworkbench.core.BadInputException;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Claim;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.catalog.Tables;
import raworkbench.raaim.close.Close;

/** What the statements put on the agenda: deadlines, disputes, months that wait for a statement or a close, and the latest versions. */
final class StatementAgenda {

    /** The rest of the differences to file share one item. */
    private static final int MOST_TO_FILE = 6;

    private static final int MOST_VERSIONS = 2;

    private final Request request;
    private final LocalDate today;
    private final Rulebook rules;
    private final List<StatementLine> lines;
    private final List<AgendaItem> items = new ArrayList<>();

    private StatementAgenda(Request request) {
        this.request = request;
        today = request.today();
        rules = request.study().rulebook();
        lines = request.records(Tables.STATEMENT).stream()
                .filter(line -> request.selection().has(line.key().resourceId()))
                .toList();
    }

    /** It takes every month, whichever are picked, since last year's deadlines fall in this one. What-if edits are left out. */
    static List<AgendaItem> of(Request request, Set<YearMonth> inProgress) {
        StatementAgenda agenda = new StatementAgenda(request);
        if (!agenda.lines.isEmpty()) {
            agenda.gather();
            agenda.awaited(inProgress);
            agenda.unclosed();
        }
        return agenda.items;
    }

    private void gather() {
        try {
            CheckedStatement checked = CheckedStatement.of(
                    request.cache().unedited(), request.selection().in(Set.of()), request.progress());
            disputes(checked);
            unchecked(checked.findings());
            versions(checked.findings());
        } catch (BadInputException refused) {
            items.add(AgendaItem.of(
                    Matter.NOT_CHECKED,
                    Subject.ALL,
                    "The statement could not be checked",
                    String.valueOf(refused.getMessage()),
                    Disputes.link("See why", Disputes.OPEN, null)));
        }
    }

    private void disputes(CheckedStatement checked) {
        Map<Claim.Standing, List<Claim>> claims = checked.claims(request.saved()).inOrder(today).stream()
                .filter(claim -> request.selection().has(claim.key().resourceId()))
                .collect(Collectors.groupingBy(claim -> claim.standing(today)));
        List<Claim> toFile = claims.getOrDefault(Claim.Standing.TO_FILE, List.of());
        int listed = toFile.size() == MOST_TO_FILE + 1 ? toFile.size() : Math.min(MOST_TO_FILE, toFile.size());
        for (Claim claim : toFile.subList(0, listed)) {
            Money difference = claim.difference();
            boolean against = difference.cents() > 0;
            items.add(item(
                            Matter.TO_FILE,
                            claim,
                            difference.abs()
                                    + (!against
                                            ? " in your favour"
                                            : claim.key().code().side() == ChargeCode.Side.PAYMENTS
                                                    ? " underpaid"
                                                    : " overbilled"),
                            Check.link(
                                    against ? "Dispute" : "Review",
                                    claim.key().month(),
                                    claim.findings().get(0).key()))
                    .worth(difference, RestsOn.weakest(claim.findings(), checked::restsOn), claim.steps())
                    .due(claim.disputeBy()));
        }
        together(
                Matter.TO_FILE,
                toFile.subList(listed, toFile.size()),
                "more difference",
                " to file or accept",
                Disputes.OPEN);
        for (Claim.Standing standing : List.of(Claim.Standing.SETTLED, Claim.Standing.AGREES)) {
            claims.getOrDefault(standing, List.of())
                    .forEach(claim -> items.add(item(
                                    Matter.TO_RESOLVE,
                                    claim,
                                    "the dispute is over",
                                    Disputes.link("Resolve", Disputes.OPEN, claim))
                            .worth(Money.orZero(claim.recovered()), RestsOn.RECORDS, claim.steps())));
        }
        together(
                Matter.WAITING,
                claims.getOrDefault(Claim.Standing.WAITING, List.of()),
                "dispute",
                " with CAISO",
                Disputes.OPEN);
        together(
                Matter.EXPIRED,
                claims.getOrDefault(Claim.Standing.EXPIRED, List.of()),
                "difference",
                " past the deadline",
                Disputes.EXPIRED);
    }

    private AgendaItem item(Matter matter, Claim claim, String fact, Link link) {
        LineKey key = claim.key();
        return AgendaItem.of(
                matter,
                Subject.resource(key.resourceId(), key.month()),
                AgendaItem.name(key.resourceId(), key.month()) + ": " + fact,
                ClaimWords.standing(claim, today, rules),
                link);
    }

    private void together(Matter matter, List<Claim> claims, String noun, String rest, DetailLevel level) {
        if (!claims.isEmpty()) {
            Step total = Step.total(
                    "Against you",
                    claims.stream().filter(claim -> claim.amount().cents() > 0).toList(),
                    claim -> claim.key().toString(),
                    claim -> claim.amount().value(),
                    Unit.USD);
            Money amount = Money.of(total.value());
            items.add(AgendaItem.of(
                            matter,
                            Subject.ALL,
                            Text.count(claims.size(), noun) + rest + (amount.isZero() ? "" : ": " + amount),
                            ClaimWords.nextStep(claims.get(0), today),
                            Disputes.link("See them", level, claims.get(0)))
                    .worth(amount, RestsOn.RECORDS, List.of(total)));
        }
    }

    private void unchecked(List<Finding> findings) {
        List<Finding> unchecked = findings.stream().filter(Finding::isUnchecked).toList();
        if (!unchecked.isEmpty()) {
            LineKey latest = Collections.max(
                            unchecked,
                            Comparator.comparing(finding -> finding.key().month()))
                    .key();
            items.add(AgendaItem.of(
                    Matter.NOT_CHECKED,
                    Subject.month(latest.month()),
                    AgendaItem.name(unchecked.stream()
                                    .map(finding -> finding.key().month())
                                    .distinct()
                                    .sorted()
                                    .toList())
                            + ": " + Text.count(unchecked.size(), "payment") + " not checked",
                    "No rate is known to check by. The line says what would help.",
                    Check.link("Open line", latest.month(), latest)));
        }
    }

    /** The months since the first statement that are over, and have none. One that is in progress asks for its bids first. */
    private void awaited(Set<YearMonth> inProgress) {
        List<YearMonth> billed = CheckedStatement.months(request.cache());
        List<YearMonth> months = request.cache().assess().allMonths().stream()
                .filter(month -> month.isAfter(billed.get(0))
                        && month.atEndOfMonth().isBefore(today)
                        && !billed.contains(month)
                        && !inProgress.contains(month))
                .toList();
        if (!months.isEmpty()) {
            items.add(AgendaItem.unlinked(
                    Matter.TO_IMPORT,
                    Subject.month(months.get(0)),
                    AgendaItem.name(months) + ": no statement checked yet",
                    "Import it once CAISO has published it.",
                    "Import…"));
        }
    }

    /** The months with a line that no close has booked at its latest amount. */
    private void unclosed() {
        List<Close> closes = request.saved().closes();
        Map<LineKey, Money> booked = new HashMap<>();
        for (Close close : closes) {
            booked.keySet().removeIf(close.scope()::has);
            close.lines()
                    .forEach(line ->
                            Optional.ofNullable(line.billed()).ifPresent(billed -> booked.put(line.key(), billed)));
        }
        Map<LineKey, List<StatementLine>> latest = Groups.by(
                Versions.latest(lines).stream()
                        .filter(line -> line.key().code().isRaaim())
                        .toList(),
                line -> line.key().ofProduct(LineKey.TOTAL));
        List<YearMonth> months = Stream.concat(latest.keySet().stream(), booked.keySet().stream())
                .filter(key -> request.selection().has(key.resourceId())
                        && !Filing.billed(key, latest.getOrDefault(key, List.of()))
                                .equals(booked.get(key)))
                .map(LineKey::month)
                .distinct()
                .sorted()
                .toList();
        if (!months.isEmpty()) {

            items.add(AgendaItem.of(
                    Matter.TO_CLOSE,
                    Subject.month(months.get(0)),
                    AgendaItem.name(months) + ": billed, not closed",
                    closes.isEmpty()
                            ? "Close the books to keep what was booked."
                            : "No close has these amounts. Book the true-up.",
                    new Link.ToLevel(
                            "Close books",
                            new CloseBooks(),
                            CloseBooks.MONTH,
                            "",
                            null,
                            Map.of(CloseBooks.AS_OF, "", CloseBooks.THROUGH, ""))));
        }
    }

    private void versions(List<Finding> findings) {
        Function<List<StatementLine>, LocalDate> published = own -> own.stream()
                .flatMap(line -> Stream.ofNullable(line.published()))
                .max(Comparator.naturalOrder())
                .orElse(LocalDate.MIN);
        lines.stream().collect(Collectors.groupingBy(line -> line.key().month())).values().stream()
                .sorted(Comparator.comparing(published)
                        .thenComparing(own -> own.get(0).key().month())
                        .reversed())
                .limit(MOST_VERSIONS)
                .forEach(own -> items.add(version(own, findings)));
    }

    /** A month's latest version, with what it changed, or for a first one how it checks. */
    private static AgendaItem version(List<StatementLine> ofMonth, List<Finding> findings) {
        YearMonth month = ofMonth.get(0).key().month();
        List<String> names = Versions.names(ofMonth);
        String latest = names.get(names.size() - 1);
        String title = Text.shortMonth(month)
                + (names.size() > 1 ? " restated" : " statement")
                + (latest.isEmpty() ? "" : ", " + latest)
                + ofMonth.stream()
                        .filter(line -> line.version().equals(latest))
                        .flatMap(line -> Stream.ofNullable(line.published()))
                        .max(Comparator.naturalOrder())
                        .map(day -> ", of " + Text.shortDate(day))
                        .orElse("");
        if (names.size() == 1) {
            List<Finding> own = findings.stream()
                    .filter(finding -> finding.key().month().equals(month) && !finding.isUnchecked())
                    .toList();
            long problems = own.stream().filter(Finding::isProblem).count();
            return AgendaItem.of(
                    Matter.VERSION,
                    Subject.month(month),
                    title,
                    Text.count(own.size(), "line") + " checked, "
                            + (problems == 0 ? "none" : Text.number((double) problems)) + " with a problem.",
                    Check.link("Open", month, null));
        }
        List<Versions.Change> moved = Versions.changes(ofMonth, names.get(names.size() - 2), latest).stream()
                .filter(change -> !change.amount().isZero())
                .toList();
        String sums = Groups.sortedBy(moved, change -> change.key().code().side()).entrySet().stream()
                .map(side -> Text.lowered(side.getKey().title()) + " "
                        + Money.sum(side.getValue(), Versions.Change::amount).signed())
                .collect(Collectors.joining(", "));
        return AgendaItem.of(
                Matter.VERSION,
                Subject.month(month),
                title,
                moved.isEmpty() ? "No amount changed." : Text.count(moved.size(), "line") + " changed: " + sums + ".",
                Restatements.link("Compare", month));
    }
}
