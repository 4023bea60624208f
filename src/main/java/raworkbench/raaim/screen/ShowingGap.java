package raworkbench.raaim.screen;

import java.time.LocalDate;
import java.util.List;
import raworkbench.core.fleet.Capacity;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RaaimRules;
import raworkbench.raaim.Tier;
import raworkbench.raaim.edit.BidEdit;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.edit.SetValue;
import raworkbench.raaim.edit.ShowingEdit;

/**
 * Consecutive days on which a showing is the same number of MW below its largest of the month. MW are millionths.
 *
 * @param shown what is shown on its first day
 * @param uneven whether it is in an hourly table whose hours differ or are absent, so that no one amount can be added
 */
record ShowingGap(
        String resourceId, Capacity capacity, LocalDate first, LocalDate last, long shown, long mw, boolean uneven) {
    boolean isContinuedBy(ShowingGap next) {
        return next.mw == mw && next.first.equals(last.plusDays(1));
    }

    ShowingGap through(ShowingGap next) {
        return new ShowingGap(resourceId, capacity, first, next.last, shown, mw, uneven || next.uneven);
    }

    /** Whether it reaches the month's first or last day, as when a contract starts or ends. */
    boolean isAtAnEnd() {
        return first.getDayOfMonth() == 1 || last.getDayOfMonth() == last.lengthOfMonth();
    }

    List<LocalDate> days() {
        return first.datesUntil(last.plusDays(1)).toList();
    }

    /** A tier's hours count too. */
    List<LocalDate> assessedDays(Assessment month) {
        RaaimRules rules = month.rules();
        List<Tier> tiers = capacity == Capacity.GENERIC
                ? rules.tiers(month.input().day(first).basis().node())
                : List.of();
        return days().stream()
                .filter(date -> !rules.hours(capacity, date).isEmpty()
                        || tiers.stream().anyMatch(tier -> !tier.hours(date).isEmpty()))
                .toList();
    }

    /** Shows the missing MW. */
    Edit fill() {
        return uneven
                ? new SetValue(extent(), capacity.shown(), shown + mw)
                : new ShowingEdit.Add(extent(), capacity, mw);
    }

    /** Offers them too. Capacity that is not shown need not be bid, so the lack of a bid says nothing about the plant. */
    Edit offer() {
        return new BidEdit.OfferMore(extent(), capacity, mw);
    }

    private Extent extent() {
        return Extent.ofDays(resourceId, first, last);
    }
}
