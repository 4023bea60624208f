package raworkbench.ui.model.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import raworkbench.app.statement.CheckedLine;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.core.statement.Claim;
import raworkbench.core.statement.Claims;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.table.value.Dates;
import raworkbench.table.value.Numbers;
import raworkbench.table.value.Stamp;
import raworkbench.ui.model.CaseActions;
import raworkbench.ui.model.Workspace;

/**
 * What the user has made of one line: its status, its note and its dispute. Each change is saved, and gives the model that follows.
 *
 * @param claim null for a line that agrees and was never disputed
 */
public record DisputeModel(
        Workspace workspace,
        LineKey key,
        Review review,
        @Nullable Claim claim) {

    private static final double MOST_DOLLARS = 1e12;

    public static DisputeModel of(Workspace workspace, Claim claim) {
        return new DisputeModel(workspace, claim.key(), claim.review(), claim);
    }

    public static DisputeModel of(Workspace workspace, CheckedLine line) {
        LineKey key = line.finding().key();
        Claims claims = line.statement()
                .claims(workspace.loaded().orElseThrow().opened().saved());
        return claims.on(key)
                .map(claim -> of(workspace, claim))
                .orElseGet(() -> new DisputeModel(workspace, key, claims.review(key), null));
    }

    public Optional<Claim.Standing> standing() {
        return Optional.ofNullable(claim).map(each -> each.standing(workspace.today()));
    }

    /** Whether there is a difference to file, and no dispute of it is under way. */
    public boolean canFile() {
        return standing()
                .filter(each -> each == Claim.Standing.TO_FILE || each == Claim.Standing.EXPIRED)
                .isPresent();
    }

    /** The filing that a form starts from: the one that was made, or else the difference as of today. */
    public Filing draft() {
        Filing filing = review.filing();
        return filing == null || canFile()
                ? filing("", workspace.today(), claim == null ? Money.ZERO : claim.difference())
                : filing;
    }

    private Filing filing(String number, LocalDate day, Money claimed) {
        return Filing.of(key, number, day, claimed, workspace.study().statement());
    }

    /** Files it, or corrects its details. Throws {@link IllegalArgumentException} with a message if the text is refused. */
    public DisputeModel file(String number, String filed, String claimed) {
        LocalDate day = Dates.parse(filed.strip(), () -> false)
                .map(Stamp::date)
                .orElseThrow(
                        () -> new IllegalArgumentException("Give the date filed, such as " + workspace.today() + "."));
        if (day.isAfter(workspace.today()) || day.isBefore(key.month().atDay(1))) {
            throw new IllegalArgumentException("The date filed must lie between "
                    + Text.shortDate(key.month().atDay(1)) + " and today.");
        }
        double dollars = Numbers.typed(claimed.strip());
        if (!(Math.abs(dollars) < MOST_DOLLARS) || Money.of(dollars).isZero()) {
            throw new IllegalArgumentException("Give the amount claimed in dollars, such as 1,250.00.");
        }
        Filing before = review.filing();
        if (before != null && canFile()) {
            return saving(new Review(review.status(), review.note(), null, review.history())
                    .withFiling(filing(number.strip(), day, Money.of(dollars))));
        }
        // What was billed goes by the date filed, so it is found again only if that moves.
        return saving(review.withFiling(
                before != null && before.filed().equals(day)
                        ? before.with(number.strip(), day, Money.of(dollars))
                        : filing(number.strip(), day, Money.of(dollars))));
    }

    /** A line that is marked as disputed is filed as of today, so that its recovery can be followed. */
    public DisputeModel mark(Review.Status status) {
        return saving(
                status == Review.Status.DISPUTED && review.filing() == null && claim != null
                        ? review.withFiling(draft())
                        : review.withStatus(status, workspace.today()));
    }

    public DisputeModel note(String text) {
        return saving(review.withNote(text.strip()));
    }

    private DisputeModel saving(Review next) {
        if (!next.equals(review)) {
            new CaseActions(workspace).review(key, next);
        }
        return new DisputeModel(
                workspace, key, next, claim == null ? null : new Claim(key, claim.findings(), next, claim.recovered()));
    }

    /** Such as "Case 41, filed 5 Jan 2027 for $10.00.", or empty. */
    public String filingWords() {
        Filing filing = review.filing();
        return filing == null
                ? ""
                : (filing.caseNumber().isEmpty()
                                ? "No case number yet. Filed "
                                : "Case " + filing.caseNumber() + ", filed ")
                        + Text.shortDate(filing.filed()) + " for " + filing.claimed() + ".";
    }

    public List<String> history() {
        return review.history().stream()
                .map(each -> Text.shortDate(each.day()) + ": " + each.status().id())
                .toList();
    }
}
