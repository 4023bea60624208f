package raworkbench.energy;

import static java.util.Comparator.comparingDouble;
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
public record DefaultBid(BidFiling filing, LocalDate date, List<Energy> dispatched, int fewest) {
    private static final int DAYS = 90;

    public static DefaultBid of(BidFiling filing, LocalDate date, List<Energy> history, MonthRules rules) {
        Instant from = Pacific.startOf(date.minusDays(DAYS));
        Instant to = Pacific.startOf(date);
        return new DefaultBid(
                filing,
                date,
                filing.option() != BidFiling.Option.LMP
                        ? List.of()
                        : history.stream()
                                .filter(each -> each.expectedMwh() > 0
                                        && !each.interval().start().isBefore(from)
                                        && each.interval().start().isBefore(to))
                                .sorted(comparingDouble(Energy::lmp))
                                .toList(),
                (int) Math.max(1, Math.ceil(rules.get(RuleKeys.DEB_INTERVALS))));
    }

    /** Variable cost stands in until the option that was chosen can be worked out. */
    public BidFiling.Option used() {
        boolean possible = filing.option() == BidFiling.Option.LMP
                ? dispatched.size() >= fewest
                : !Double.isNaN(filing.negotiated());
        return possible ? filing.option() : BidFiling.Option.VARIABLE_COST;
    }

    public List<Energy> cheapestQuarter() {
        return dispatched.subList(0, (dispatched.size() + 3) / 4);
    }

    private double sum(ToDoubleFunction<Energy> value) {
        return cheapestQuarter().stream().mapToDouble(value).sum();
    }

    public double price() {
        return switch (used()) {
            case VARIABLE_COST -> filing.variableCost();
            case NEGOTIATED -> filing.negotiated();
            case LMP -> sum(each -> each.lmp() * each.expectedMwh()) / sum(Energy::expectedMwh);
        };
    }

    public Step step() {
        String title = "Default energy bid, " + Text.date(date);
        return switch (used()) {
            case VARIABLE_COST ->
                Step.given(title, "its variable cost, as filed", price(), Unit.USD_PER_MWH)
                        .citing("Tariff 39.7.1")
                        .noting(
                                filing.option() == used()
                                        ? ""
                                        : filing.option() == BidFiling.Option.LMP
                                                ? "The LMP option needs " + Text.count(fewest, "dispatched interval")
                                                        + ", and it has " + dispatched.size() + "."
                                                : "No negotiated figure is filed.");
            case NEGOTIATED ->
                Step.given(title, "the negotiated figure", price(), Unit.USD_PER_MWH)
                        .citing("Tariff 39.7.1");
            case LMP ->
                Step.of(
                                title,
                                "LMP × MWh ÷ MWh, over the cheapest "
                                        + Text.number(cheapestQuarter().size()) + " of "
                                        + Text.count(dispatched.size(), "dispatched interval")
                                        + " in the 90 days before",
                                number(sum(each -> each.lmp() * each.expectedMwh()), 2) + " ÷ "
                                        + number(sum(Energy::expectedMwh)),
                                price(),
                                Unit.USD_PER_MWH)
                        .citing("Tariff 39.7.1.2");
        };
    }
}
