package raworkbench.raaim.edit;

import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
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

    /** A plan's purchase for some days of one month, approved in advance. No bid changes, so it is just what its substitution gives. The taker may be {@link Substitution#UNNAMED}. */
    record Cover(Extent extent, Capacity capacity, long mw, String takerId) implements Handover {
        public Substitution substitution() {
            return new Substitution(
                    resourceId(),
                    takerId,
                    capacity,
                    TradingDay.of(first()).start(),
                    TradingDay.of(last()).end(),
                    mw,
                    List.of(),
                    null);
        }

        @Override
        public String describe() {
            return extent.describe(Text.capitalized(substitution().substituteName()) + " takes " + Text.mw(mw)
                    + " MW of " + resourceId() + "'s " + capacity.label());
        }

        @Override
        public List<String> resources() {
            return takerId.isEmpty() ? List.of(resourceId()) : Handover.super.resources();
        }

        @Override
        public Portfolio applyTo(Portfolio portfolio, Function<YearMonth, RecordRules> rules) {
            if (!takerId.isEmpty()) {
                return Handover.super.applyTo(portfolio, rules);
            }
            HourEdit less = new ShowingEdit.Add(extent, capacity, -mw);
            EditedMonth giver = EditedMonth.of(portfolio, rules, extent);
            return giver.hides(less) ? less.applyTo(portfolio, rules) : portfolio.with(substituted(giver));
        }

        @Override
        public Portfolio onRecords(EditedMonth giver, EditedMonth taker) {
            return giver.portfolio().with(substituted(giver)).with(substituted(taker));
        }

        private ResourceRecords substituted(EditedMonth month) {
            return month.records().withMoreSubstitutions(List.of(substitution()));
        }
    }
}
