package raworkbench.raaim.reference;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import raworkbench.raaim.reference.Fleet.Bid;
import raworkbench.raaim.reference.Fleet.CurveBid;
import raworkbench.raaim.reference.Fleet.Slot;
import raworkbench.raaim.reference.ReferenceHours.Offer;

/** What one resource bid in the month, from either layout. */
final class ResourceBids {
    private final Traits traits;
    private final Map<Slot, Offer> offers = new HashMap<>();

    ResourceBids(Fleet fleet, Traits traits) {
        this.traits = traits;
        for (Bid bid : fleet.bids()) {
            if (isOurs(bid.slot(), fleet.month())) {
                Offer offer = new Offer(bid.selfSchedule(), bid.economic(), bid.charging());
                put(bid.slot(), withRegulation(fitted(offer), bid.regulationUp(), bid.regulationDown()));
            }
        }
        for (CurveBid bid : fleet.curveBids()) {
            if (isOurs(bid.slot(), fleet.month())) {
                put(bid.slot(), withRegulation(fitted(fromCurve(bid)), bid.regulationUp(), bid.regulationDown()));
            }
        }
    }

    Offer at(TradeHour hour, String market) {
        return offers.getOrDefault(slot(hour, market), new Offer(0, 0, 0));
    }

    boolean hasRowIn(TradeHour hour, String market) {
        return offers.containsKey(slot(hour, market));
    }

    boolean hasRowOn(LocalDate date, String market) {
        return TradeHour.of(date).stream().anyMatch(hour -> offers.containsKey(slot(hour, market)));
    }

    boolean isEmpty() {
        return offers.isEmpty();
    }

    double largestOffered() {
        return offers.values().stream()
                .mapToDouble(offer -> offer.selfSchedule() + offer.economic())
                .max()
                .orElse(0);
    }

    double largestCharging() {
        return offers.values().stream().mapToDouble(Offer::charging).max().orElse(0);
    }

    private Slot slot(TradeHour hour, String market) {
        return new Slot(traits.id(), hour.date(), hour.hourEnding(), market);
    }

    private boolean isOurs(Slot slot, YearMonth month) {
        return slot.resourceId().equals(traits.id())
                && YearMonth.from(slot.date()).equals(month);
    }

    private void put(Slot slot, Offer offer) {
        for (String market : markets(slot)) {
            offers.put(new Slot(slot.resourceId(), slot.date(), slot.hourEnding(), market), offer);
        }
    }

    private static List<String> markets(Slot slot) {
        return slot.market().isEmpty() ? Rules.MARKETS : List.of(slot.market());
    }

    private Offer fromCurve(CurveBid bid) {
        double scheduled = Math.max(0, bid.selfSchedule());
        double economic = Math.max(0, bid.high() - Math.max(bid.low(), scheduled));
        double selfSchedule = Math.max(scheduled, bid.high()) - economic;
        if (scheduled > 0) {
            return new Offer(selfSchedule, economic, 0);
        }
        double charging = Math.max(0, Math.min(bid.high(), 0) - bid.low());
        // Nothing is self-scheduled, so what lies below the curve is minimum load.
        return traits.isKnownToBeFast()
                ? new Offer(0, selfSchedule + economic, charging)
                : new Offer(selfSchedule, economic, charging);
    }

    /** The energy bid counts up to a given Pmax, and a slow unit's first Pmin MW are not flexible. */
    private Offer fitted(Offer offer) {
        double whole = offer.selfSchedule() + offer.economic();
        double excess = traits.hasRow() ? Math.max(0, whole - traits.row().pmax()) : 0;
        double fixed = Math.min(
                whole - excess, traits.isSlow() ? Math.max(offer.selfSchedule(), traits.pmin()) : offer.selfSchedule());
        return new Offer(
                fixed,
                whole - excess - fixed,
                traits.regulationCounts() && offer.charging() == 0 && excess > 1e-9 ? excess : offer.charging());
    }

    private Offer withRegulation(Offer offer, Double up, Double down) {
        if (!traits.regulationCounts()) {
            return offer;
        }
        return new Offer(
                offer.selfSchedule(),
                Math.max(offer.economic(), up == null ? 0 : up),
                Math.max(offer.charging(), down == null ? 0 : down));
    }
}
