package raworkbench.raaim.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;

/** One value of the hourly table is set. */
public record SetValue(Extent extent, Quantity quantity, long mw) implements HourEdit {
    @Override
    public String describe() {
        return extent.describe(
                quantity.label() + (mw == Quantity.NONE ? " removed" : " " + Text.mw(Math.abs(mw)) + " MW"));
    }

    @Override
    public Set<Target> targets() {
        return Set.of(
                Quantity.SHOWN.contains(quantity)
                        ? Target.SHOWINGS
                        : Quantity.BID.contains(quantity) ? Target.BIDS : Target.OUTAGES);
    }

    @Override
    public HourEdit over(Extent other) {
        return new SetValue(other, quantity, mw);
    }

    @Override
    public Optional<ResourceRecords> onRecords(EditedMonth month) {
        ResourceRecords records = month.records();
        if (Quantity.BID.contains(quantity)) {
            return Optional.of(month.rebid((bid, range) -> bid.with(quantity, mw)));
        }
        return Quantity.SHOWN.contains(quantity) && extent.isWholeDays() && !isSubstituted(records)
                ? Optional.of(records.withShowings(
                        Withdrawal.bringTo(records.showings(), extent, Capacity.shownAs(quantity), mw)))
                : Optional.empty();
    }

    /** A value that is set is the one left after substitutions, which no showing can say. */
    private boolean isSubstituted(ResourceRecords records) {
        return records.substitutions().stream()
                .anyMatch(moved -> moved.overlaps(Pacific.startOf(first()), Pacific.startOf(last().plusDays(1))));
    }

    @Override
    public void onHour(EditedHour hour) {
        hour.set(quantity, mw);
        if (Quantity.SHOWN.contains(quantity)) {
            hour.exemptAgain();
        }
    }

    @Override
    public @Nullable MarketDay filling(TradingDay day, List<MarketDay> known) {
        return known.isEmpty() ? null : MarketDay.builder(day).build();
    }
}
