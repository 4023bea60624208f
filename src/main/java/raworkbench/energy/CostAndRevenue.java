package raworkbench.energy;

import java.time.LocalDate;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;

/** IntervalEnergy bid cost and market revenue, in dollars. */
public record CostAndRevenue(double bidCost, double revenue) {
    public static final CostAndRevenue NONE = new CostAndRevenue(0, 0);

    /** The four sign cases: a factor scales only what would add to a shortfall. Tariff 11.8.2.5.2. */
    public CostAndRevenue adjustedBy(double factor) {
        return new CostAndRevenue(bidCost >= 0 ? bidCost * factor : bidCost, revenue < 0 ? revenue * factor : revenue);
    }

    public CostAndRevenue plus(CostAndRevenue other) {
        return new CostAndRevenue(bidCost + other.bidCost, revenue + other.revenue);
    }

    public double net() {
        return revenue - bidCost;
    }

    /** A shortfall is taken over a whole day, because the day's intervals are netted. */
    public Money shortfall() {
        return Money.of(Math.max(0, -net()));
    }

    public Step shortfallStep(LocalDate date) {
        return Step.of(
                        "Shortfall, " + Text.day(date),
                        "the day's energy bid cost − its revenue, if above 0",
                        "max(0, " + Money.of(bidCost) + " − " + Money.of(revenue) + ")",
                        shortfall())
                .citing("Tariff 11.8")
                .noting("Start-up and minimum-load costs are not included.");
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
