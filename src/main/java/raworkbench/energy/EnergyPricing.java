package raworkbench.energy;

/** The rule that energy is priced under, and any part of it that is left out to see what that part is worth. */
public record EnergyPricing(EnergyRule rule, Omission omission) {
    public enum Omission {
        NONE,
        DEVIATION_METRIC,
        MITIGATION,
        MSS_PRICE
    }

    public static EnergyPricing under(EnergyRule rule) {
        return new EnergyPricing(rule, Omission.NONE);
    }

    boolean omits(Omission part) {
        return omission == part;
    }
}
