package raworkbench.raaim.reference;

import java.time.LocalDate;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import raworkbench.raaim.reference.Fleet.Waiver;
import raworkbench.raaim.reference.Rules.Product;

/** Turns a fleet's records into hourly quantities. An instance holds one resource's part of the work. */
public final class ReferenceHours {
    /** The market is "DA" or "RT". */
    public record Key(String resourceId, LocalDate date, int hourEnding, String market) {}

    /** In MW. The bid is as it was made, not cut to the limit, and the limit is infinite if nothing is curtailed. */
    public record Hour(
            double generic,
            double flex1,
            double flex2,
            double flex3,
            double genericExempt,
            double flexExempt,
            double selfSchedule,
            double economic,
            double charging,
            double limit) {}

    public record Offer(double selfSchedule, double economic, double charging) {}

    private final Fleet fleet;
    private final Traits traits;
    private final ResourceShowings showings;
    private final ResourceBids bids;
    private final ResourceOutages outages;
    private final double pmax;
    private final double chargingRange;

    private ReferenceHours(Fleet fleet, String resourceId) {
        this.fleet = fleet;
        traits = Traits.of(fleet, resourceId);
        showings = new ResourceShowings(fleet, traits);
        bids = new ResourceBids(fleet, traits);
        outages = new ResourceOutages(fleet, resourceId);
        pmax = traits.hasRow() ? traits.row().pmax() : standInPmax();
        chargingRange = findChargingRange();
    }

    /** Every hour of each day and market in which a resource is assessed, whether or not it shows anything then. */
    public static Map<Key, Hour> of(Fleet fleet) {
        Set<String> ids = assessed(fleet);
        LoadedDays loaded = new LoadedDays(fleet, ids);
        Map<Key, Hour> hours = new LinkedHashMap<>();
        for (String id : ids) {
            ReferenceHours resource = new ReferenceHours(fleet, id);
            if (!resource.belongsToSomeoneElse()) {
                resource.addMonth(loaded, hours);
            }
        }
        return hours;
    }

    private static Set<String> assessed(Fleet fleet) {
        Set<String> ids = new TreeSet<>();
        fleet.showings().forEach(showing -> ids.add(showing.resourceId()));
        fleet.substitutions().forEach(substitution -> ids.add(substitution.substituteId()));
        return ids;
    }

    /** What an estimate takes the resource to bid in every hour, before outages limit it. */
    public static Offer madeUpBid(Fleet fleet, String resourceId) {
        return new ReferenceHours(fleet, resourceId).madeUpOffer();
    }

    private double standInPmax() {
        double generic = showings.largest(List.of(Product.GENERIC));
        double flexible = showings.largest(Product.flexible());
        return Math.max(Math.max(generic, bids.largestOffered()), flexible - bids.largestCharging());
    }

    private double findChargingRange() {
        if (traits.pmin() < 0) {
            return -traits.pmin();
        }
        if (bids.largestCharging() > 0) {
            return bids.largestCharging();
        }
        return traits.hasStorageTechnology() ? pmax : 0;
    }

    private Offer madeUpOffer() {
        double selfSchedule = traits.isSlow() ? traits.pmin() : 0;
        return new Offer(selfSchedule, pmax - selfSchedule, chargingRange);
    }

    private boolean belongsToSomeoneElse() {
        return !traits.hasRow() && !showings.showsInMonth() && bids.isEmpty();
    }

    private void addMonth(LoadedDays loaded, Map<Key, Hour> hours) {
        for (LocalDate date : TradeHour.daysOf(fleet.month())) {
            for (String market : traits.markets()) {
                if (isAssessed(date, market, loaded)) {
                    for (TradeHour hour : TradeHour.of(date)) {
                        Offer offer = bids.hasRowIn(hour, market) || loaded.has(traits.id(), hour, market)
                                ? bids.at(hour, market)
                                : madeUpOffer();
                        hours.put(new Key(traits.id(), date, hour.hourEnding(), market), hour(hour, market, offer));
                    }
                }
            }
        }
    }

    private boolean isAssessed(LocalDate date, String market, LoadedDays loaded) {
        if (fleet.waivers().contains(new Waiver(traits.id(), date, market))) {
            return false;
        }
        return market.equals(Rules.DA)
                || !wasNotCommitted(date)
                || Rules.MARKETS.stream().noneMatch(each -> loaded.has(traits.id(), date, each));
    }

    private boolean wasNotCommitted(LocalDate date) {
        return traits.needsCommitment(fleet.month())
                && !bids.hasRowOn(date, Rules.RT)
                && !outages.isWhollyOutBySurprise(date, pmax);
    }

    private Hour hour(TradeHour hour, String market, Offer offer) {
        Map<Product, Double> shown = showings.net(hour, market);
        double generic = shown.get(Product.GENERIC);
        double flex1 = shown.get(Product.FLEX1);
        double flex2 = shown.get(Product.FLEX2);
        double flex3 = shown.get(Product.FLEX3);

        double genericExempt = 0;
        double flexExempt = 0;
        double exemptCurtailment = outages.exemptCurtailment(hour, market, pmax);
        if (exemptCurtailment > 0) {
            double left = pmax - exemptCurtailment;
            genericExempt = Math.max(0, generic - left);
            flexExempt = Math.max(0, flex1 + flex2 + flex3 - flexibleRange(left));
        }

        double curtailment = outages.curtailment(hour, market, pmax);
        double limit = curtailment > 0 ? pmax - curtailment : Double.POSITIVE_INFINITY;
        return new Hour(
                generic,
                flex1,
                flex2,
                flex3,
                genericExempt,
                flexExempt,
                offer.selfSchedule(),
                offer.economic(),
                offer.charging(),
                limit);
    }

    /** The flexible MW that it could still offer with this much of its Pmax left. */
    private double flexibleRange(double left) {
        return traits.isSlow() ? Math.max(0, left - traits.pmin()) : left + Math.min(chargingRange, left);
    }
}
