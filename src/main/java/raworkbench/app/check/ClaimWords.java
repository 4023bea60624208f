package raworkbench.app.check;

import java.time.LocalDate;
import java.time.temporal.ChronoUnit;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.core.statement.Claim;
import raworkbench.core.statement.Filing;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;

/** Says how a claim stands, and what to do about it. */
public final class ClaimWords {

    private ClaimWords() {}

    public static String standing(Claim claim, LocalDate today, Rulebook rules) {
        Filing filing = claim.review().filing();
        Money recovered = Money.orZero(claim.recovered());
        return switch (claim.standing(today)) {
            case TO_FILE, EXPIRED ->
                deadline(claim.disputeBy(), today)
                        + (claim.disputeBy() != null
                                        && rules.in(claim.key().month()).isAssumed(RuleKeys.DISPUTE_DAYS)
                                ? " The limit is assumed."
                                : "");
            case WAITING ->
                (filing == null
                                ? "With CAISO"
                                : "With CAISO since " + Text.shortDate(filing.filed())
                                        + (filing.filed().isBefore(today)
                                                ? ", for "
                                                        + Text.count(
                                                                ChronoUnit.DAYS.between(filing.filed(), today), "day")
                                                : ""))
                        + (recovered.isZero() ? "." : ". " + recovered + " is recovered so far.");
            case SETTLED ->
                claim.recovered() == null
                        ? "The line no longer differs."
                        : version(claim) + " has settled it: " + recovered + " recovered.";
            case AGREES -> "The line no longer differs, though CAISO has not changed it.";
            case CLOSED ->
                Text.capitalized(claim.review().status().id())
                        + (claim.recovered() == null ? "." : ", with " + recovered + " recovered.");
        };
    }

    public static String nextStep(Claim claim, LocalDate today) {
        return switch (claim.standing(today)) {
            case TO_FILE ->
                claim.difference().cents() < 0
                        ? "It is in your favour. Accept it, or tell CAISO."
                        : "File a dispute, or accept it.";
            case WAITING -> "Import the next version when it comes.";
            case SETTLED -> "Mark it resolved.";
            case AGREES -> "Withdraw the dispute, and mark it accepted.";
            case EXPIRED -> "Accept it, or wait for the next version.";
            case CLOSED -> "";
        };
    }

    private static String deadline(@Nullable LocalDate last, LocalDate today) {
        if (last == null) {
            return "The statement has no date, so its deadline is not known.";
        }
        long left = ChronoUnit.DAYS.between(today, last);
        return "Dispute by " + Text.shortDate(last) + ": "
                + (left == 0
                        ? "that is today"
                        : left > 0
                                ? Text.count(left, "day") + " left"
                                : "it passed " + Text.count(-left, "day") + " ago")
                + ".";
    }

    private static String version(Claim claim) {
        return claim.findings().stream()
                .flatMap(finding -> Stream.ofNullable(finding.stated()))
                .map(StatementLine::version)
                .filter(name -> !name.isEmpty())
                .max(Versions.ORDER)
                .map(name -> "Version " + name)
                .orElse("A later version");
    }
}
