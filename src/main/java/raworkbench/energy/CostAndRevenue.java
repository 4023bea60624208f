package raworkbench.energy;

import raworkbench.core.Money;
import raworkbench.core.Step;

/** Energy bid cost and market revenue, in dollars. */
public record CostAndRevenue(double bidCost, double revenue) {
    public static final CostAndRevenue NONE = new CostAndRevenue(0, 0);

    /** The four sign cases: a factor scales only what would add to a shortfall. Tariff 11.8.2.5.2. */
    public CostAndRevenue adjustedBy(double factor) {
        return new CostAndRevenue(bidCost * onCost(factor), revenue < 0 ? revenue * factor : revenue);
    }

    double onCost(double factor) {
        return bidCost >= 0 ? factor : 1;
    }

    public CostAndRevenue plus(CostAndRevenue other) {
        return new CostAndRevenue(bidCost + other.bidCost, revenue + other.revenue);
    }

    public double net() {
        return revenue - bidCost;
    }

    public Step adjustmentStep(double factor) {
        String formula = "revenue − bid cost; the factor scales a cost of 0 or more, and a revenue below 0";
        int signCase = bidCost >= 0 ? revenue >= 0 ? 1 : 2 : revenue >= 0 ? 3 : 4;
        return adjustedBy(factor)
                .netStep(formula)
                .citing("Tariff 11.8.2.5.2." + signCase)
                .noting("Without the factor: " + Money.of(revenue) + " − " + Money.of(bidCost) + ".");
    }

    Step netStep(String formula) {
        return Step.of("Net of bid cost", formula, Money.of(revenue) + " − " + Money.of(bidCost), Money.of(net()));
    }
}
