package raworkbench.flex.sfcp;

/** An hour of a resource's month, and which of the two mechanisms assess it. All are MW. */
public record OfferedHour(boolean inScp, boolean inSfcp, Offer dayAhead, Offer realTime) {
    /**
     * One market's.
     *
     * @param generic shown, less what planned outages relieve; likewise {@code flexible}
     * @param priced bid economically, whatever outages leave
     * @param pricedLeft of those, what outages leave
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
        /** As a long-start unit that was not committed is taken to have offered in real time. */
        public Offer fulfilled() {
            return new Offer(genericShown, flexibleShown, generic, flexible, flexible, flexible, left);
        }

        double derate() {
            return Math.max(0, generic - left);
        }
    }
}
