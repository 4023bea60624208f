package raworkbench.raaim.game;

import java.time.temporal.ChronoUnit;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.ResourceMonth;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.records.Edit;

/**
 * Something that a participant controls. It is exactly its edits, so the Month page shows the same figures.
 *
 * @param before each resource-month that it touches, the searched one first
 * @param addedMw the MW that it adds to what is shown; below zero if it withdraws some
 */
public record Move(
        Kind kind,
        String description,
        List<Edit> edits,
        List<Assessment> before,
        List<Assessment> after,
        double addedMw) {
    public enum Kind {
        SHOWING,
        BIDDING,
        OUTAGE,
        PORTFOLIO
    }

    static Move of(Kind kind, String description, List<Edit> edits, List<Assessment> before, double addedMw) {
        return new Move(
                kind,
                description,
                edits,
                before,
                before.stream().map(month -> Edit.applyAll(edits, month)).toList(),
                addedMw);
    }

    /** Charges, less payments where a published rate says what they are. Not rounded. */
    static double cost(Assessment month) {
        double dollars = 0;
        for (MonthLine line : month.lines()) {
            dollars += line.shortfallMw() * line.price() * MonthLine.KW_PER_MW - payment(line);
        }
        return dollars;
    }

    private static double payment(MonthLine line) {
        return line.eligibleMw() == 0
                ? 0
                : Pool.payment(
                        line.eligibleMw(),
                        line.rules().publishedRate(line.product()).orElse(0.0));
    }

    static Money net(MonthLine line) {
        return line.charge().minus(Money.of(payment(line)));
    }

    private static Money net(List<Assessment> months) {
        return Money.sum(months, month -> Money.sum(month.lines(), Move::net));
    }

    public ResourceMonth subject() {
        return before.get(0).input();
    }

    public Money baseline() {
        return net(before);
    }

    public Money withMove() {
        return net(after);
    }

    public Money saving() {
        return baseline().minus(withMove());
    }

    /** Null if it adds no obligation. */
    public @Nullable Money savingPerMw() {
        return addedMw > 0 ? Money.of(saving().value() / addedMw) : null;
    }

    public double addedMwDays() {
        return addedMw * (edits.get(0).first().until(edits.get(0).last(), ChronoUnit.DAYS) + 1);
    }
}
