package raworkbench.core.fleet;

import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Market;
import raworkbench.core.Technology;

/**
 * A resource's standing data. MW are millionths.
 *
 * @param pmin below zero for storage
 * @param name what people call it, or empty
 * @param labels the user's own words for it, such as its owner, by label
 * @param exempt the user's own ruling on what RAAIM leaves out
 */
public record Resource(
        String id,
        long pmax,
        long pmin,
        @Nullable Long nqc,
        @Nullable Double startUpMinutes,
        String schedulingCoordinator,
        List<Market> assessedIn,
        Exempt exempt,
        Traits traits,
        String name,
        Map<String, String> labels) {
    private static final int FAST_START_MINUTES = 90;

    public enum Exempt {
        /** The user has made no ruling, so the rules decide. */
        BY_RULE,
        YES,
        GENERIC,
        FLEXIBLE,
        NEVER
    }

    /** Makes a resource of which only the Pmax is known. */
    public static Resource ofSize(String id, long pmax) {
        return of(id, pmax, Traits.NONE);
    }

    static Resource of(String id, long pmax, Traits traits) {
        return new Resource(id, pmax, 0, null, null, "", Market.BOTH, Exempt.BY_RULE, traits, "", Map.of());
    }

    /** Whether it starts fast enough for its minimum load to count as flexible. */
    public boolean startsFast() {
        return startUpMinutes != null && startUpMinutes <= FAST_START_MINUTES;
    }

    /** Whether it has a minimum load that it is known to reach too slowly for that load to be flexible. */
    public boolean isSlow() {
        return pmin > 0 && startUpMinutes != null && !startsFast();
    }

    public boolean isStorage() {
        return traits.technology().isStorage() || pmin < 0;
    }

    public Resource withNqc(long other) {
        return new Resource(
                id, pmax, pmin, other, startUpMinutes, schedulingCoordinator, assessedIn, exempt, traits, name, labels);
    }

    public Resource withPmax(long other) {
        return new Resource(
                id,
                other,
                Math.min(pmin, other),
                nqc,
                startUpMinutes,
                schedulingCoordinator,
                assessedIn,
                exempt,
                traits,
                name,
                labels);
    }

    public Resource withTechnology(Technology other) {
        return new Resource(
                id,
                pmax,
                pmin,
                nqc,
                startUpMinutes,
                schedulingCoordinator,
                assessedIn,
                exempt,
                traits.withTechnology(other),
                name,
                labels);
    }
}
