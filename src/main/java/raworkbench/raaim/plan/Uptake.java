package raworkbench.raaim.plan;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/**
 * What one resource-month, or a fleet, buys at a price if it follows its best plans.
 *
 * @param price in $/kW-day
 * @param buyers the resource-months that buy anything
 */
public record Uptake(double price, int buyers, double mwDays, Money cost, Money charge, Money chargeAfter) {
    /** At each of these prices, which must rise. */
    public static List<Uptake> of(Planner planner, List<Double> prices) {
        SubstitutePlan[] plans = new SubstitutePlan[prices.size()];
        int last = plans.length - 1;
        plans[0] = planner.quicklyAt(prices.get(0));
        plans[last] = plans[0].covers().isEmpty() || last == 0 ? plans[0] : planner.quicklyAt(prices.get(last));
        fill(plans, 0, last, at -> planner.quicklyAt(prices.get(at)));
        return IntStream.rangeClosed(0, last)
                .mapToObj(at -> of(plans[at], prices.get(at)))
                .toList();
    }

    /** A plan that is best at two prices is best at all between them. */
    private static void fill(SubstitutePlan[] plans, int low, int high, IntFunction<SubstitutePlan> plan) {
        int middle = (low + high) / 2;
        if (plans[low].covers().equals(plans[high].covers())) {
            Arrays.fill(plans, low, high, plans[low]);
        } else if (middle > low) {
            plans[middle] = plan.apply(middle);
            fill(plans, low, middle, plan);
            fill(plans, middle, high, plan);
        }
    }

    private static Uptake of(SubstitutePlan plan, double price) {
        double mwDays = plan.mwDays();
        return new Uptake(
                price,
                mwDays > 0 ? 1 : 0,
                mwDays,
                SubstitutePlan.costOf(mwDays, price),
                plan.charge(),
                plan.chargeAfter());
    }

    public Uptake plus(Uptake other) {
        return new Uptake(
                price,
                buyers + other.buyers,
                mwDays + other.mwDays,
                cost.plus(other.cost),
                charge.plus(other.charge),
                chargeAfter.plus(other.chargeAfter));
    }

    public Money avoided() {
        return charge.minus(chargeAfter);
    }

    public List<Step> steps() {
        return List.of(
                Step.given("Charges", "with no substitutes but those on record", charge),
                Step.given(
                        "Bought",
                        "the best plans of " + Text.count(buyers, "resource-month") + ", each from its first day",
                        mwDays,
                        Unit.MW_DAYS),
                Step.of(
                        "Cost",
                        "MW-days × 1,000 × the price in $/kW-day, rounded for each plan",
                        Text.number(mwDays) + " × 1,000 × " + Text.number(price, 6),
                        cost),
                Step.given("Charges left", "with every plan made", chargeAfter),
                Step.difference("Charges avoided", "charges − charges left", charge, chargeAfter));
    }
}
