package raworkbench.raaim;

import static java.util.Objects.requireNonNull;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.fleet.hours.MarketDay;

/**
 * One tier's day, in the market that counts: real time, or day-ahead if real time is not assessed.
 *
 * @param dollars not rounded, and before any stop-loss
 */
public record TierDay(Tier tier, Market market, HourSet hours, Performance sums, double shortMwh, double dollars) {
    static List<TierDay> of(List<Tier> tiers, ResourceDay day) {
        List<TierDay> days = new ArrayList<>(tiers.size());
        for (Tier tier : tiers) {
            days.add(of(tier, day));
        }
        return days;
    }

    private static TierDay of(Tier tier, ResourceDay day) {
        Market market = day.realTime() != null ? Market.RT : Market.DA;
        MarketDay data = requireNonNull(day.in(market));
        HourSet hours = tier.hours(day.date());
        Performance sums = Performance.NONE;
        double shortMwh = 0;
        double dollars = 0;
        for (int left = hours.bits(); left != 0; left &= left - 1) {
            int slot = Integer.numberOfTrailingZeros(left);
            Hour hour = Hour.assess(data, slot, HourSet.NONE, HourSet.NONE, true)
                    .inTier(tier.product(), tier.obligation(data, slot));
            sums = sums.plus(new Performance(hour.obligation(tier.product()), hour.available(tier.product())));
            shortMwh += tier.shortMw(hour);
            dollars += tier.shortMw(hour) * tier.price(day.date(), slot);
        }
        return new TierDay(tier, market, hours, sums, shortMwh, dollars);
    }

    Performance in(Market wanted) {
        return wanted == market ? sums : Performance.NONE;
    }

    /** What one of its hours is charged, before any stop-loss. */
    public double dollarsIn(LocalDate date, int slot, Hour hour) {
        return tier.shortMw(hour) * tier.price(date, slot);
    }
}
