package raworkbench.flex.sfcp;

/**
 * A resource's MW in one hour of one market.
 *
 * @param generic shown, less what planned outages relieve; likewise {@code flexible}
 * @param priced bid economically, before outages
 * @param pricedLeft what outages leave of those
 * @param left what outages leave of the whole resource
 */
public record Offer(
        double genericShown,
        double flexibleShown,
        double generic,
        double flexible,
        double priced,
        double pricedLeft,
        double left) {
    static final Offer NONE = new Offer(0, 0, 0, 0, 0, 0, 0);

    /** A long-start unit that was not committed is taken to have offered all it owed in real time. */
    Offer fulfilled() {
        return new Offer(genericShown, flexibleShown, generic, flexible, flexible, flexible, left);
    }

    double derate() {
        return Math.max(0, generic - left);
    }
}
