package raworkbench.raaim;

import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.HourSet;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.RuleKey;

/**
 * The records and rules behind a day's hours, kept only to explain them. MW are millionths.
 *
 * @param range null for an hourly table, whose hours are not worked out
 * @param bids the rows of bids as they were given, in the markets that have any
 * @param notLoaded the hours whose bids are not loaded, in the markets that have any and that count
 * @param node where the resource is priced, or empty
 */
public record Basis(
        @Nullable OperatingRange range,
        Map<Market, MarketDay> bids,
        Map<Market, HourSet> notLoaded,
        List<Applied> outages,
        List<Substituted> substitutions,
        List<UnassessedMarket> unassessedMarkets,
        List<ExemptCapacity> exemptCapacity,
        String node) {
    public static final Basis NONE =
            new Basis(null, Map.of(), Map.of(), List.of(), List.of(), List.of(), List.of(), "");

    /**
     * Why something is left out.
     *
     *
     * @param why a clause that can follow "because"
     * @param source the document or table that says so
     * @param rule the rule that decided it, if one did
     */
    public record Ground(
            String why, String source, @Nullable RuleKey<?> rule) {}

    /** An outage as it was applied: always in real time, and day-ahead too if it was known in time. */
    public record Applied(Outage outage, boolean dayAhead, RecordRules.OutageRuling ruling) {
        public boolean appliesIn(Market market) {
            return dayAhead || market == Market.RT;
        }

        public boolean exempt() {
            return ruling.exempts();
        }
    }

    /**
     * A substitution as it was applied on this day.
     *
     * @param other the resource at its other end
     * @param taken whether this resource is the substitute
     * @param whyOneMarket empty if it applies in both
     */
    public record Substituted(
            String other,
            boolean taken,
            Capacity capacity,
            Instant start,
            Instant end,
            long mw,
            List<Market> markets,
            String whyOneMarket) {}

    public record UnassessedMarket(Market market, Ground ground) {}

    /** Shown MW that RAAIM leaves out, whatever is offered. */
    public record ExemptCapacity(Product product, long mw, Ground ground) {}

    public Basis withExempt(List<ExemptCapacity> more) {
        return new Basis(
                range,
                bids,
                notLoaded,
                outages,
                substitutions,
                unassessedMarkets,
                Stream.concat(exemptCapacity.stream(), more.stream()).toList(),
                node);
    }

    public Basis withSubstitutions(List<Substituted> all) {
        return new Basis(range, bids, notLoaded, outages, all, unassessedMarkets, exemptCapacity, node);
    }

    public boolean leavesOut(Market market) {
        for (UnassessedMarket left : unassessedMarkets) {
            if (left.market() == market) {
                return true;
            }
        }
        return false;
    }
}
