package raworkbench.raaim.pool;

import java.util.Collection;
import raworkbench.core.Text;

/** One coordinator's resources are not the market, so whatever is paid out of their own pool has to say so. */
public final class OwnPool {
    private OwnPool() {}

    /** The words that go with such a figure's headline. */
    public static String asIf(long resources) {
        return "as if " + (resources == 1 ? "this resource" : "these " + Text.number((double) resources) + " resources")
                + " were the whole market";
    }

    /** The same for these pools, or empty if all their rates are published. */
    public static String asIf(Collection<Pool> pools) {
        long resources = pools.stream()
                .flatMap(pool -> pool.lines().stream())
                .map(FleetLine::resourceId)
                .distinct()
                .count();
        return resources == 0 || pools.stream().allMatch(pool -> pool.published() != null) ? "" : asIf(resources);
    }
}
