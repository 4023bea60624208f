package raworkbench.flex.supply;

import static raworkbench.core.Text.number;

import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.flex.Proposal;

/**
 * Capacity that the backstop buys. Flexible MW cost the adder, and generic MW the CPM price. Prices are in $/kW-year.
 *
 * @param lseId the LSE that has it under contract and is paid, or empty if the resource is paid
 * @param baseMw beneath its flexible range, and bought with it
 * @param extraMw bought for a generic deficiency alone
 */
public record Designation(
        String resourceId,
        Tier tier,
        String lseId,
        double flexibleMw,
        double baseMw,
        double extraMw,
        double adder,
        double cpmPrice) {
    /** The groups are bought from in this order. */
    public enum Tier {
        RA,
        PARTIAL_RA,
        NON_RA
    }

    public double genericMw() {
        return tier == Tier.RA ? 0 : flexibleMw + baseMw + extraMw;
    }

    public Money cost() {
        return Money.of((flexibleMw * adder + genericMw() * cpmPrice) * 1000 / 12);
    }

    public String paidTo() {
        return lseId.isEmpty() ? resourceId : lseId;
    }

    Designation with(double flexible, double base, double extra) {
        return new Designation(resourceId, tier, lseId, flexible, base, extra, adder, cpmPrice);
    }

    public Step step() {
        String formula = "(flexible MW × adder + generic MW bought × CPM price) × 1,000 ÷ 12 months";
        String flexible = number(flexibleMw, 8) + " × " + number(adder);
        String generic = number(genericMw(), 8) + " × " + number(cpmPrice);
        return Step.of("Cost, " + resourceId, formula, "(" + flexible + " + " + generic + ") × 1,000 ÷ 12", cost())
                .citing(Proposal.section("10"))
                .noting(lseId.isEmpty() ? "" : lseId + " has these MW under contract, and is paid.")
                .noting(
                        baseMw > 0
                                ? "Open reading: a long-start unit's Pmin, or a CHP unit's must-take MW, is bought too."
                                : "")
                .noting(extraMw > 0 ? number(extraMw) + " MW are for the generic deficiency alone." : "");
    }
}
