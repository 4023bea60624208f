package raworkbench.flex.need;

import java.time.YearMonth;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * What is given of an LSE's shares.
 *
 * @param month null for every month that has no row of its own
 * @param maxLoadRampMw its own largest three-hour load ramp, if given
 * @param mss whether it is a load-following metered subsystem, which shows nothing
 */
public record LseShares(
        String lseId,
        @Nullable YearMonth month,
        String lraId,
        Map<Of, Double> percent,
        @Nullable Double maxLoadRampMw,
        boolean mss) {
    public enum Of {
        PEAK,
        LOAD,
        WIND,
        SOLAR,
        SOLAR_THERMAL,
        /** Its share of its own authority's requirement, where that authority allocates its own way. */
        LRA;

        public String column() {
            return name().toLowerCase(Locale.ROOT) + "_share_pct";
        }
    }
}
