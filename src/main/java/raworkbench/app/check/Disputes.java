package raworkbench.app.check;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.statement.CheckedStatement;
import raworkbench.app.statement.FindingColumns;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.core.statement.Claim;
import raworkbench.core.statement.Claims;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.input.catalog.Tables;
import raworkbench.table.out.FullDate;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;

/** {@code raaim disputes}: the differences still to file, the disputes that CAISO has, and what they have recovered. */
public final class Disputes extends Operation {

    public static final DetailLevel OPEN = new DetailLevel("open", "Open");
    public static final DetailLevel EXPIRED = new DetailLevel("expired", "Expired");
    private static final DetailLevel CLOSED = new DetailLevel("closed", "Closed");
    private static final DetailLevel HISTORY = new DetailLevel("history", "History");

    private record StatusChange(LineKey key, Review.Dated change) {}

    public Disputes() {
        super(Signature.of(
                        "raaim disputes", "Disputes", "What is still to file, what CAISO has, and what was recovered.")
                .with(SharedOption.RESOURCE, SharedOption.MONTH, SharedOption.TODAY)
                .giving(OPEN, EXPIRED, CLOSED, HISTORY)
                .grouping(OPEN, EXPIRED, CLOSED));
    }

    public static Link.ToLevel link(String label, DetailLevel level, @Nullable Claim claim) {
        return new Link.ToLevel(
                label,
                new Disputes(),
                level,
                "",
                null,
                Map.of(),
                claim == null ? "" : claim.key().toString());
    }

    @Override
    protected Outcome run(Request request) {
        LocalDate today = request.today();
        Selection selection = request.selection();
        Saved saved = request.saved();
        // Disputes outlive the statement, as when its import is removed.
        CheckedStatement checked =
                request.records(Tables.STATEMENT).isEmpty() && !saved.reviews().isEmpty()
                        ? null
                        : CheckedStatement.of(request.cache(), selection, request.progress());
        List<Claim> claims = (checked == null
                        ? new Claims(List.of(), saved.reviews().keySet(), saved::review, List.of())
                        : checked.claims(saved))
                .inOrder(today).stream()
                        .filter(claim -> selection.has(claim.key().resourceId())
                                && selection.has(claim.key().month()))
                        .toList();
        Function<Claim, RestsOn> ground =
                claim -> checked == null ? RestsOn.RECORDS : RestsOn.weakest(claim.findings(), checked::restsOn);
        Function<Predicate<Claim.Standing>, List<Claim>> those = wanted -> claims.stream()
                .filter(claim -> wanted.test(claim.standing(today)))
                .toList();
        List<Claim> toFile = those.apply(Claim.Standing.TO_FILE::equals);
        List<Claim> waiting = those.apply(Claim.Standing.WAITING::equals);
        List<Claim> expired = those.apply(Claim.Standing.EXPIRED::equals);
        List<Claim> repaid = claims.stream()
                .filter(claim -> !Money.orZero(claim.recovered()).isZero())
                .toList();
        return new Outcome(
                List.of(
                        overbilled("To file", toFile, ground),
                        total("With CAISO", waiting, Claim::amount),
                        total("Recovered", repaid, claim -> Money.orZero(claim.recovered())),
                        overbilled("Expired", expired, ground)),
                List.of(
                        table(OPEN, those.apply(Claim.Standing::isOpen), today, ground)
                                .whenEmpty("Nothing is left to file, and no dispute waits for CAISO."),
                        table(EXPIRED, expired, today, ground)
                                .whenEmpty("No difference has passed its last day unfiled."),
                        table(CLOSED, those.apply(Claim.Standing.CLOSED::equals), today, ground)
                                .whenEmpty("No line is accepted, denied or resolved yet."),
                        history(claims)),
                checked == null
                        ? List.of()
                        : checked.notices().stream()
                                .filter(notice -> !notice.bearsOnFigures()
                                        || claims.stream()
                                                .anyMatch(claim -> notice.subject()
                                                        .overlaps(claim.key().subject())))
                                .toList());
    }

    /** Differences in the user's favour are counted apart, so that they cannot hide the others. */
    private static Outcome.Stat overbilled(String label, List<Claim> claims, Function<Claim, RestsOn> ground) {
        List<Claim> against =
                claims.stream().filter(claim -> claim.difference().cents() > 0).toList();
        Outcome.Stat stat = total(label, against, Claim::difference).resting(RestsOn.weakest(against, ground));
        return against.size() == claims.size()
                ? stat
                : stat.noting(stat.note() + ", and " + (claims.size() - against.size()) + " in your favour");
    }

    private static Outcome.Stat total(String label, List<Claim> claims, Function<Claim, Money> amount) {
        return Outcome.Stat.total(label, claims, claim -> claim.key().toString(), amount)
                .noting(Text.count(claims.size(), "line"))
                .resting(RestsOn.RECORDS);
    }

    private static OutcomeTable<Claim> table(
            DetailLevel level, List<Claim> claims, LocalDate today, Function<Claim, RestsOn> ground) {
        Function<Claim, Optional<Filing>> filing =
                claim -> Optional.ofNullable(claim.review().filing());
        ResultTable.Builder<Claim> columns = ResultTable.<Claim>of("disputes")
                .resourceMonth(
                        claim -> claim.key().resourceId(), claim -> claim.key().month())
                .text("product", "Product", claim -> claim.key().product())
                .exportOnly()
                .text("charge_code", "Code", claim -> claim.key().code())
                .text(
                        "standing",
                        "Standing",
                        claim -> new Named(
                                claim.standing(today).id(),
                                claim.standing(today).title()))
                .exportOnlyIf(!level.equals(OPEN))
                .text("status", "Status", claim -> claim.review().status().id())
                .exportOnlyIf(level.equals(OPEN))
                .text("dispute_by", "Dispute by", claim -> FullDate.of(claim.disputeBy()))
                .unlessBlankIn(claims)
                .count("days_left", "Days left", claim -> claim.daysLeft(today))
                .unlessBlankIn(claims)
                .usd(
                        "difference_usd",
                        "Difference ($)",
                        claim -> claim.findings().stream().anyMatch(Finding::isUnchecked)
                                        || (claim.findings().isEmpty() && claim.recovered() == null)
                                ? null
                                : claim.difference())
                .text(
                        "case_number",
                        "Case",
                        claim -> filing.apply(claim).map(Filing::caseNumber).orElse(null))
                .unlessBlankIn(claims)
                .text(
                        "filed",
                        "Filed",
                        claim -> filing.apply(claim)
                                .map(each -> new FullDate(each.filed()))
                                .orElse(null))
                .exportOnlyIf(claims.stream().anyMatch(claim -> claim.disputeBy() != null)
                        || claims.stream().allMatch(claim -> claim.review().filing() == null))
                .usd(
                        "claimed_usd",
                        "Claimed ($)",
                        claim -> filing.apply(claim).map(Filing::claimed).orElse(null))
                .unlessBlankIn(claims)
                .usd("recovered_usd", "Recovered ($)", Claim::recovered)
                .unlessBlankIn(claims)
                .text("next_step", "Next step", claim -> ClaimWords.nextStep(claim, today))
                .exportOnly()
                .restsOn(ground);
        return new OutcomeTable<>(level, claims, columns)
                .explained(claim -> claim.key().toString(), Claim::steps)
                .linked(claim -> claim.findings().stream()
                        .limit(1)
                        .<Link>map(
                                finding -> Check.link("Open line", claim.key().month(), finding.key()))
                        .toList());
    }

    private static OutcomeTable<StatusChange> history(List<Claim> claims) {
        return new OutcomeTable<>(
                        HISTORY,
                        claims.stream()
                                .flatMap(claim -> claim.review().history().stream()
                                        .map(change -> new StatusChange(claim.key(), change)))
                                .toList(),
                        FindingColumns.keyColumns(StatusChange::key)
                                .text(
                                        "day",
                                        "Day",
                                        row -> new FullDate(row.change().day()))
                                .text(
                                        "status",
                                        "Status",
                                        row -> row.change().status().id())
                                .restsOn(row -> RestsOn.RECORDS))
                .onlyForCommands();
    }
}
