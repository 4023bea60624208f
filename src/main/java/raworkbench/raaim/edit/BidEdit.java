package raworkbench.raaim.edit;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.raaim.Bid;
import raworkbench.raaim.OperatingRange;

/** A change to bids alone. */
public sealed interface BidEdit extends HourEdit {
    /** An hour's new bid. */
    Bid rebid(Bid bid, OperatingRange range);

    @Override
    default Set<Target> targets() {
        return Set.of(Target.BIDS);
    }

    @Override
    default Optional<ResourceRecords> onRecords(EditedMonth month) {
        return Optional.of(month.rebid(this::rebid));
    }

    @Override
    default void onHour(EditedHour hour) {
        hour.offer(rebid(hour.bid(), hour.range()));
    }

    /** Up to this many self-scheduled MW above a slow unit's Pmin get a price. */
    record Price(Extent extent, long mw) implements BidEdit {
        @Override
        public String describe() {
            return extent.describe("Bid " + Text.mw(mw) + " self-scheduled MW economically");
        }

        @Override
        public Bid rebid(Bid bid, OperatingRange range) {
            return bid.priced(mw, range);
        }

        @Override
        public HourEdit over(Extent other) {
            return new Price(other, mw);
        }
    }

    record SelfSchedule(Extent extent, long mw) implements BidEdit {
        @Override
        public String describe() {
            return extent.describe("Self-schedule " + Text.mw(mw) + " MW");
        }

        @Override
        public Bid rebid(Bid bid, OperatingRange range) {
            return bid.selfScheduled(mw);
        }

        @Override
        public HourEdit over(Extent other) {
            return new SelfSchedule(other, mw);
        }
    }

    /** This many more MW are offered to meet a showing of this capacity, as far as the resource's range allows. */
    record OfferMore(Extent extent, Capacity capacity, long mw) implements BidEdit {
        @Override
        public String describe() {
            return extent.describe("Offer up to " + Text.mw(mw) + " MW more");
        }

        @Override
        public Bid rebid(Bid bid, OperatingRange range) {
            return bid.raised(mw, capacity.product(), range);
        }

        @Override
        public HourEdit over(Extent other) {
            return new OfferMore(other, capacity, mw);
        }
    }

    /** Nothing is offered. */
    record Drop(Extent extent) implements BidEdit {
        @Override
        public String describe() {
            return extent.describe("No bids");
        }

        @Override
        public Bid rebid(Bid bid, OperatingRange range) {
            return Bid.NONE;
        }

        @Override
        public HourEdit over(Extent other) {
            return new Drop(other);
        }
    }

    /** The whole range is bid. In an hourly table, a day with no rows repeats the last one's showings. */
    record OfferAll(Extent extent) implements BidEdit {
        @Override
        public String describe() {
            return extent.describe("All that outages leave is offered");
        }

        @Override
        public Bid rebid(Bid bid, OperatingRange range) {
            return Bid.ofAll(range);
        }

        @Override
        public HourEdit over(Extent other) {
            return new OfferAll(other);
        }

        @Override
        public Optional<ResourceRecords> onRecords(EditedMonth month) {
            return Optional.of(month.offerAll());
        }

        @Override
        public @Nullable MarketDay filling(TradingDay day, List<MarketDay> known) {
            return known.stream()
                    .filter(earlier -> earlier.day().date().isBefore(day.date()))
                    .reduce((earlier, later) -> later)
                    .map(last -> last.lastShowingsOn(day))
                    .orElse(null);
        }
    }
}
