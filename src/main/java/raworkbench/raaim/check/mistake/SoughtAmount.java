package raworkbench.raaim.check.mistake;

import java.util.OptionalDouble;
import raworkbench.core.Product;
import raworkbench.raaim.Assessment;

/** What a search is looking for. It lets the kinds of mistake that come by the thousand offer only those that come close. */
public interface SoughtAmount {
    /** An amount this close to the statement's, in dollars, counts as near. */
    double NEAR = 25;

    /** The product of the line, which is the combined one for a total. */
    Product product();

    /** How far a month's amount is above the statement's, in dollars. */
    double miss(Assessment month);

    /** How far a month's obligation is above the one that CAISO gives, in MW. Empty if it gives none. */
    OptionalDouble obligationMiss(Assessment month);

    /** Whether a month's obligation is the one that CAISO gives, to the digits given. */
    boolean hasObligation(Assessment month);

    /** Whether the statement's amount lies between those of two months, or within {@code slack} dollars of them. */
    default boolean isBetween(Assessment one, Assessment other, double slack) {
        return isBetween(miss(one), miss(other), slack);
    }

    static boolean isBetween(double oneMiss, double otherMiss, double slack) {
        return Math.min(oneMiss, otherMiss) <= slack && Math.max(oneMiss, otherMiss) >= -slack;
    }
}
