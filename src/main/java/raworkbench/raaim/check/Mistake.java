package raworkbench.raaim.check;

import java.util.function.UnaryOperator;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.RaaimRules;

/**
 * A way in which another calculation could have seen the month differently.
 *
 * @param subject what it changes; two mistakes about one subject are never tried together
 * @param likeness equal for mistakes that can stand for each other in a pair, if they also have the same effect
 */
record Mistake(Reason reason, Object subject, Object likeness, UnaryOperator<Trial> make) {
    /** A month as assessed, with the records it came from. */
    record Trial(ResourceRecords records, Assessment assessment) {
        RaaimRules rules() {
            return assessment.rules();
        }
    }

    Mistake(Reason reason, Object subject, UnaryOperator<Trial> make) {
        this(reason, subject, reason, make);
    }
}
