package raworkbench.core.fleet;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A resource's standing data. MW are millionths.
 *
 * @param pmin below zero for storage
 * @param exempt whether it is left out of RAAIM altogether
 */
public record Resource(
        String id,
        long pmax,
        long pmin,
        @Nullable Long nqc,
        @Nullable Double startUpMinutes,
        String schedulingCoordinator,
        List<Market> assessedIn,
        boolean exempt,
        Traits traits) {

    private static final int FAST_START_MINUTES = 90;

    /** Whether it starts fast enough for its minimum load to count as flexible. */
    public boolean startsFast() {
        return startUpMinutes != null && startUpMinutes <= FAST_START_MINUTES;
    }
}
