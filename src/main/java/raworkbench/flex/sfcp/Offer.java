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

    /** Wind and solar are available at the lower of their bid and their forecast. Section 7.1.6. */
    Offer within(double forecast) {
        double most = Math.max(0, forecast);
        return new Offer(
                genericShown,
                flexibleShown,
                generic,
                flexible,
                Math.min(priced, most),
                Math.min(pricedLeft, most),
                left);
    }

    double available() {
        return Math.min(flexible, pricedLeft);
    }

    double derate() {
        return Math.max(0, generic - left);
    }
}
