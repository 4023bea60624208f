package raworkbench.raaim.pool;

import java.time.Month;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.raaim.RaaimRules;

/** The balances between months. Advisory months play out on a copy, so no real money is made or lost in them. */
final class Ledger {
    private final Map<Product, Money> binding = new EnumMap<>(Product.class);
    private final Set<RuleValue> openingsUsed = new HashSet<>();
    private @Nullable Map<Product, Money> advisory;

    boolean hasFunds() {
        return !binding.isEmpty() || (advisory != null && !advisory.isEmpty());
    }

    List<Pool> settle(RaaimRules rules, List<FleetLine> lines) {
        if (!rules.advisory()) {
            advisory = null;
            return settle(binding, rules, false, lines);
        }
        if (advisory == null) {
            advisory = new EnumMap<>(binding);
        }
        List<Pool> pools = settle(advisory, rules, true, lines);
        if (rules.month().getMonth() == Month.DECEMBER) {
            pools.addAll(settle(binding, rules, false, List.of()));
        }
        return pools;
    }

    private List<Pool> settle(
            Map<Product, Money> balances, RaaimRules rules, boolean isAdvisory, List<FleetLine> lines) {
        boolean combined = lines.isEmpty()
                ? balances.containsKey(Product.COMBINED)
                : lines.stream().anyMatch(line -> line.product() == Product.COMBINED);
        List<Product> products = combined ? List.of(Product.COMBINED) : List.of(Product.GENERIC, Product.FLEXIBLE);
        // At a change of method the funds follow: into the one pool, or out of it into the generic one.
        for (Product product : Product.IN_TARIFF) {
            Money stranded = products.contains(product) ? null : balances.remove(product);
            if (stranded != null) {
                balances.merge(products.get(0), stranded, Money::plus);
            }
        }
        List<Pool> pools = new ArrayList<>();
        for (Product product : products) {
            Optional<Money> opening = opening(product, rules.values());
            Money carriedIn = opening.orElse(balances.getOrDefault(product, Money.ZERO));
            balances.remove(product);
            List<FleetLine> own = lines.stream()
                    .filter(line -> product.includes(line.product().shownAs()))
                    .toList();
            if (!own.isEmpty() || !carriedIn.isZero()) {
                Pool pool = Pool.settle(product, rules, isAdvisory, own, carriedIn, opening.isPresent());
                pools.add(pool);
                Optional.ofNullable(pool.carriedOut())
                        .filter(left -> !left.isZero())
                        .ifPresent(left -> balances.put(product, left));
            }
        }
        return pools;
    }

    /** An opening balance counts once, in the first month that it holds for. */
    private Optional<Money> opening(Product product, MonthRules rules) {
        RuleKey<Optional<Double>> key =
                product == Product.FLEXIBLE ? RuleKeys.FLEXIBLE_CARRIED_IN : RuleKeys.GENERIC_CARRIED_IN;
        return rules.get(key)
                .filter(dollars -> openingsUsed.add(rules.entry(key)))
                .map(Money::of);
    }
}
