package raworkbench.core.rules;

import java.util.List;
import java.util.Optional;
import raworkbench.core.Product;

/** The rules of one tier. */
public record TierKeys(
        Product product,
        RuleKey<TierHours> hours,
        RuleKey<TierPrice> price,
        RuleKey<Double> buffer,
        RuleKey<Boolean> exempt,
        RuleKey<Optional<Double>> stopLoss) {
    public List<RuleKey<?>> all() {
        return List.of(hours, price, buffer, exempt, stopLoss);
    }

    public boolean isOnIn(MonthRules rules) {
        return rules.get(hours) != TierHours.Named.NONE;
    }
}
