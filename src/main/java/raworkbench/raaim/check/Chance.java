package raworkbench.raaim.check;

import java.util.HashSet;
import java.util.Set;
import raworkbench.core.statement.StatedFigure;
import raworkbench.raaim.check.mistake.SoughtAmount;

/** How likely it is that one of the changes tried would give an arbitrary amount near the statement's. */
final class Chance {
    private static final double MOST = 0.01;
    private static final double CENT = 0.01;

    private final double stated;

    /** The least difference in dollars that the statement shows: a cent, or less if its availability has the digits. */
    private final double resolution;

    private final Set<Long> near = new HashSet<>();
    private final Set<Long> veryNear = new HashSet<>();

    Chance(Evidence evidence) {
        stated = evidence.stated().amount().value();
        StatedFigure availability = evidence.stated().availabilityPct();
        resolution = evidence.described(evidence.ours())
                .map(line -> availability == null ? CENT : evidence.dollarsPerPoint(line) * availability.step())
                .filter(dollars -> dollars > 0 && dollars < CENT)
                .orElse(CENT);
    }

    /** Counts an amount that a change gave. */
    void saw(double dollars) {
        double miss = Math.abs(dollars - stated);
        // The fit itself says nothing about how crowded its surroundings are.
        if (miss >= CENT && miss <= SoughtAmount.NEAR) {
            near.add(Math.round(dollars / resolution));
            if (miss <= SoughtAmount.NEAR / 10) {
                veryNear.add(Math.round(dollars / resolution));
            }
        }
    }

    /** A small resource's amounts all lie within a few dollars, so the narrow span is looked at too. */
    boolean isTooHigh() {
        return Math.max(near.size(), 10 * (veryNear.size() - 2)) * resolution / (2 * SoughtAmount.NEAR) > MOST;
    }
}
