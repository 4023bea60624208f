package raworkbench.energy;

import java.time.LocalDate;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;

/** Energy bid cost and market revenue, in dollars. */
public record Recovery(double bidCost, double revenue) {
    public static final Recovery NONE = new Recovery(0, 0);

    /** The four sign cases: a factor scales only what would add to a shortfall. Tariff 11.8.2.5.2. */
    public Recovery adjustedBy(double factor) {
        return new Recovery(bidCost >= 0 ? bidCost * factor : bidCost, revenue < 0 ? revenue * factor : revenue);
    }

    public Recovery plus(Recovery other) {
        return new Recovery(bidCost + other.bidCost, revenue + other.revenue);
    }

    public double net() {
        return revenue - bidCost;
    }

    /** For a whole day, since its intervals are netted. */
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

    String signCase() {
        return bidCost >= 0 ? revenue >= 0 ? "1" : "2" : revenue >= 0 ? "3" : "4";
    }
}
