package raworkbench.raaim;

/**
 * What a resource can offer when nothing is out. MW are millionths.
 *
 * @param slowPmin the minimum load of a slow unit, which is not flexible; 0 for any other
 * @param charging the range below zero, as a positive number
 */
public record OperatingRange(long pmax, long slowPmin, long charging) {

    /** The most that it can offer with a price, above zero. */
    public long pricedRange() {
        return pmax - slowPmin;
    }

    /** The generic MW that exempt outages relieve: those shown above what the outages leave. Tariff 40.9.4(a)(4). */
    public long exemptGeneric(long shown, long exemptCurtailment) {
        return exemptCurtailment == 0 ? 0 : Math.max(0, shown - (pmax - exemptCurtailment));
    }

    /** The same for the flexible categories together. An outage narrows the charging range as it does the rest. */
    public long exemptFlexible(long shown, long exemptCurtailment) {
        long left = pmax - exemptCurtailment;
        long flexibleLeft = Math.max(0, left - slowPmin) + Math.min(charging, left);
        return exemptCurtailment == 0 ? 0 : Math.max(0, shown - flexibleLeft);
    }
}
