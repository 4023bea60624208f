package raworkbench.raaim.hours;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BooleanSupplier;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Basis;
import raworkbench.raaim.RecordRules;

/** The markets in which a resource is assessed on each day of a month. */
final class AssessedMarkets {
    private static final String FILING = "2018 filing, proposal section 5.1.4";
    private static final Basis.Ground WAIVED =
            new Basis.Ground("the market waivers table says so", "The market waivers table", null);

    private final Set<Waiver> waivers;
    private final String resourceId;
    private final Map<Market, Basis.Ground> allMonth = new EnumMap<>(Market.class);

    /** Why it is assessed day-ahead only on a day without real-time bids, or null if it is not that kind of resource. */
    private final Basis.@Nullable Ground whenNotCommitted;

    AssessedMarkets(ResourceRecords records, RecordRules rules) {
        resourceId = records.resourceId();
        waivers = Set.copyOf(records.waivers());
        Resource resource = records.described();
        leaveOutByKind(
                resource == null ? Market.BOTH : resource.assessedIn(),
                records.traits().technology(),
                rules);
        whenNotCommitted = resource == null || !allMonth.isEmpty() ? null : needingCommitment(resource, rules);
    }

    boolean isNotCommitted(Basis.UnassessedMarket left) {
        return left.ground().equals(whenNotCommitted);
    }

    /** The resources table's own choice wins. Otherwise wind and solar are assessed in real time only. */
    private void leaveOutByKind(List<Market> assessedIn, Technology technology, RecordRules rules) {
        if (assessedIn.size() == 1) {
            Market only = assessedIn.get(0);
            allMonth.put(
                    only == Market.DA ? Market.RT : Market.DA,
                    new Basis.Ground(
                            "its assessed_in is " + only + " in the resources table", "The resources table", null));
        } else if (technology.isVariable() && rules.variableInRealTimeOnly()) {
            allMonth.put(
                    Market.DA,
                    new Basis.Ground(
                            Text.id(technology) + " is assessed in real time only", FILING, RuleKeys.VARIABLE_MARKETS));
        }
    }

    private static Basis.@Nullable Ground needingCommitment(Resource resource, RecordRules rules) {
        Double minutes = rules.minutesToCommit(resource);
        if (resource.traits().technology() == Technology.INTERTIE) {
            return new Basis.Ground(
                    "an intertie with no real-time bid is taken as not scheduled",
                    "Open reading of the " + FILING,
                    null);
        }
        if (minutes != null && minutes > rules.longStartMinutes()) {
            return new Basis.Ground(
                    "it has no real-time bid and takes " + Text.number(minutes) + " minutes to start"
                            + (minutes.equals(resource.startUpMinutes()) ? "" : " and run its minimum time")
                            + ", more than " + Text.number(rules.longStartMinutes())
                            + ", so it is taken as not committed",
                    FILING,
                    RuleKeys.LONG_START);
        }
        return null;
    }

    /**
     * The markets that do not count on a day.
     *
     * @param mayBeUncommitted whether the day is loaded, yet has no real-time bid and no unforeseen outage to explain that
     */
    List<Basis.UnassessedMarket> leftOutOn(LocalDate date, BooleanSupplier mayBeUncommitted) {
        List<Basis.UnassessedMarket> left = new ArrayList<>();
        for (Market market : Market.BOTH) {
            Basis.Ground ground = allMonth.get(market);
            if (ground == null && !waivers.isEmpty() && waivers.contains(new Waiver(resourceId, date, market))) {
                ground = WAIVED;
            }
            if (ground == null && market == Market.RT && whenNotCommitted != null && mayBeUncommitted.getAsBoolean()) {
                ground = whenNotCommitted;
            }
            if (ground != null) {
                left.add(new Basis.UnassessedMarket(market, ground));
            }
        }
        return left;
    }
}
