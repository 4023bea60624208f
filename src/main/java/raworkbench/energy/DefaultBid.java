package raworkbench.energy;

import static java.util.Comparator.comparingDouble;
import static java.util.Objects.requireNonNull;
import static raworkbench.core.Text.number;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import java.util.function.ToDoubleFunction;
import raworkbench.core.Pacific;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/**
 * A resource's default energy bid on one day. Tariff 39.7.1.
 *
 * @param dispatched the intervals of the 90 days before in which it was dispatched, the cheapest first
 */
public record DefaultBid(BidFiling filing, LocalDate date, List<IntervalEnergy> dispatched, int fewest) {
    private static final int DAYS = 90;

    public static DefaultBid of(BidFiling filing, LocalDate date, List<IntervalEnergy> history, MonthRules rules) {
        Instant from = Pacific.startOf(date.minusDays(DAYS));
        Instant to = Pacific.startOf(date);
        List<IntervalEnergy> dispatched = history.stream()
                .filter(each -> filing.option() == BidFiling.Option.LMP && each.expectedMwh() > 0)
                .filter(each -> !each.start().isBefore(from) && each.start().isBefore(to))
                .sorted(comparingDouble(IntervalEnergy::lmp))
                .toList();
        int fewest = (int) Math.max(1, Math.ceil(rules.get(RuleKeys.DEB_INTERVALS)));
        return new DefaultBid(filing, date, dispatched, fewest);
    }

    /** Variable cost stands in until the option that was chosen can be worked out. */
    public BidFiling.Option used() {
        boolean possible =
                filing.option() == BidFiling.Option.LMP ? dispatched.size() >= fewest : filing.negotiated() != null;
        return possible ? filing.option() : BidFiling.Option.VARIABLE_COST;
    }

    public List<IntervalEnergy> cheapestQuarter() {
        return dispatched.subList(0, (dispatched.size() + 3) / 4);
    }

    private double sum(ToDoubleFunction<IntervalEnergy> value) {
        return cheapestQuarter().stream().mapToDouble(value).sum();
    }

    public double price() {
        return switch (used()) {
            case VARIABLE_COST -> filing.variableCost();
            case NEGOTIATED -> requireNonNull(filing.negotiated());
            case LMP -> sum(each -> each.lmp() * each.expectedMwh()) / sum(IntervalEnergy::expectedMwh);
        };
    }

    /** Says why variable cost stands in, or is empty if it does not. */
    public String fallbackReason() {
        if (filing.option() == used()) {
            return "";
        }
        return filing.option() == BidFiling.Option.LMP
                ? "The LMP option needs " + Text.count(fewest, "dispatched interval") + ", and it has "
                        + dispatched.size() + "."
                : "No negotiated figure is filed.";
    }

    public Step step() {
        String title = "Default energy bid, " + Text.date(date);
        return switch (used()) {
            case VARIABLE_COST ->
                Step.given(title, "its variable cost, as filed", price(), Unit.USD_PER_MWH)
                        .citing("Tariff 39.7.1")
                        .noting(fallbackReason());
            case NEGOTIATED ->
                Step.given(title, "the negotiated figure", price(), Unit.USD_PER_MWH)
                        .citing("Tariff 39.7.1");
            case LMP -> {
                String formula = "LMP × MWh ÷ MWh, over the cheapest "
                        + number(cheapestQuarter().size()) + " of "
                        + Text.count(dispatched.size(), "dispatched interval") + " in the 90 days before";
                double dollars = sum(each -> each.lmp() * each.expectedMwh());
                String numbers = number(dollars, 2) + " ÷ " + number(sum(IntervalEnergy::expectedMwh));
                yield Step.of(title, formula, numbers, price(), Unit.USD_PER_MWH)
                        .citing("Tariff 39.7.1.2");
            }
        };
    }
}
