package raworkbench.raaim.edit;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.raaim.RecordRules;

/** Up to so many MW of one capacity go from the edit's resource to another, which bids flexible ones economically. */
public sealed interface Handover extends Edit {
    Capacity capacity();

    String takerId();

    /** Makes one month's part to the records of both. */
    Portfolio onRecords(EditedMonth giver, EditedMonth taker);

    @Override
    default List<String> resources() {
        return List.of(resourceId(), takerId());
    }

    /** Where the records of either cannot hold it, one resource shows less and the other more. */
    @Override
    default Portfolio applyTo(Portfolio portfolio, Function<YearMonth, RecordRules> rules) {
        Portfolio changed = portfolio;
        for (Extent part : extent().byMonth()) {
            HourEdit less = new ShowingEdit.Add(part, capacity(), -mw());
            HourEdit more = new ShowingEdit.Add(part.ofResource(takerId()), capacity(), mw());
            EditedMonth giver = EditedMonth.of(changed, rules, less.extent());
            EditedMonth taker = EditedMonth.of(changed, rules, more.extent());
            changed = !part.isWholeDays() || giver.hides(less) || taker.hides(more)
                    ? more.applyTo(less.applyTo(changed, rules), rules)
                    : onRecords(giver, taker);
        }
        return changed;
    }

    /** The showing itself moves, and keeps its CPM price. */
    record MoveShowing(Extent extent, Capacity capacity, long mw, String takerId) implements Handover {
        @Override
        public String describe() {
            return extent.describe(
                    "Move " + Text.mw(mw) + " MW of " + capacity.label() + " from " + resourceId() + " to " + takerId);
        }

        @Override
        public Portfolio onRecords(EditedMonth giver, EditedMonth taker) {
            Withdrawal moved = Withdrawal.of(giver.records().showings(), giver.extent(), capacity, mw);
            List<Showing> taken = moved.taken().stream()
                    .map(showing -> showing.movedTo(takerId))
                    .toList();
            return giver.portfolio()
                    .with(giver.records().withShowings(moved.kept()))
                    .with(taker.with(taker.records().withMoreShowings(taken)).covering(capacity, mw));
        }
    }

    record Substitute(Extent extent, Capacity capacity, long mw, String takerId) implements Handover {
        @Override
        public String describe() {
            return extent.describe(
                    takerId + " substitutes for " + Text.mw(mw) + " MW of " + resourceId() + "'s " + capacity.label());
        }

        @Override
        public Portfolio onRecords(EditedMonth giver, EditedMonth taker) {
            List<Substitution> moved = giver.substitutions(giver.days(), takerId, capacity, mw);
            return giver.portfolio()
                    .with(giver.records().withMoreSubstitutions(moved))
                    .with(taker.with(taker.records().withMoreSubstitutions(moved))
                            .covering(capacity, mw));
        }
    }
}
