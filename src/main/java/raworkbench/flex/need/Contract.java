package raworkbench.flex.need;

import org.jspecify.annotations.Nullable;
import raworkbench.core.Technology;

/**
 * Wind or solar capacity under contract to an LSE. What is firmed outside CAISO causes it no ramp.
 *
 * @param correctedMw what the MW turned out to be, or null if they stand as they were submitted
 */
public record Contract(
        String lseId,
        Technology technology,
        double mw,
        boolean firmed,
        @Nullable Double correctedMw) {
    public Contract corrected() {
        return correctedMw == null ? this : new Contract(lseId, technology, correctedMw, firmed, null);
    }

    /** Whether a share of this part, if it is typed, stands in its place. */
    public boolean isSharedAs(LseShares.Of part) {
        return technology == Technology.WIND
                ? part == LseShares.Of.WIND
                : part == LseShares.Of.SOLAR
                        || (part == LseShares.Of.SOLAR_THERMAL && technology == Technology.SOLAR_THERMAL);
    }
}
