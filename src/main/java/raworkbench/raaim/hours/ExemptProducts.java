package raworkbench.raaim.hours;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Basis;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;

/** The products of a resource that RAAIM does not assess in a month, each with the reason. */
record ExemptProducts(Map<Product, Basis.Ground> grounds) {
    private static final String TARIFF = "Tariff 40.9.2";

    static final Basis.Ground THIRD_PARTY = new Basis.Ground(
            "it is a substitute with no showing, no bid and no row in the resources table, and so is taken to be someone else's",
            "The substitutions table",
            null);

    static ExemptProducts of(ResourceRecords records, RecordRules rules) {
        Map<Product, Basis.Ground> grounds = new EnumMap<>(Product.class);
        for (Product product : Product.SHOWN) {
            ground(records, product, rules).ifPresent(ground -> grounds.put(product, ground));
        }
        return new ExemptProducts(grounds);
    }

    /** The resources table's own ruling comes first. Then a small resource is wholly exempt, and some technologies' generic MW. */
    private static Optional<Basis.Ground> ground(ResourceRecords records, Product product, RecordRules rules) {
        if (Portfolio.isThirdParty(records, rules.month())) {
            return Optional.of(THIRD_PARTY);
        }
        Resource.Exempt ruling = records.exempt();
        if (ruling == Resource.Exempt.NEVER) {
            return Optional.empty();
        }
        if (ruling == Resource.Exempt.YES
                || ruling == (product == Product.GENERIC ? Resource.Exempt.GENERIC : Resource.Exempt.FLEXIBLE)) {
            String table = records.labelled().exempt() == null ? "resources table" : "labels table";
            return Optional.of(new Basis.Ground("it is marked exempt in the " + table, "The " + table, null));
        }
        Optional<Long> smallPmax = records.pmax(rules.month()).filter(pmax -> pmax < rules.exemptBelow());
        if (smallPmax.isPresent()) {
            return Optional.of(new Basis.Ground(
                    "its Pmax of " + Text.mw(smallPmax.get()) + " MW is below " + Text.mw(rules.exemptBelow()) + " MW",
                    TARIFF,
                    RuleKeys.EXEMPT_BELOW));
        }
        Technology technology = records.traits().technology();
        if (product == Product.GENERIC && rules.exemptTechnologies().contains(technology)) {
            return Optional.of(new Basis.Ground(
                    "its technology, " + Text.id(technology)
                            + (records.namedTechnology().isPresent() ? " by its name" : "") + ", is exempt",
                    TARIFF,
                    RuleKeys.EXEMPT_TECHNOLOGIES));
        }
        return Optional.empty();
    }

    /** With one more product left out, unless it already is. */
    ExemptProducts and(Product product, Basis.Ground ground) {
        Map<Product, Basis.Ground> more = new EnumMap<>(Map.of(product, ground));
        more.putAll(grounds);
        return new ExemptProducts(more);
    }

    /** The day without its exempt MW, and with a record of them. */
    ResourceDay takeOutOf(ResourceDay day) {
        if (grounds.isEmpty()) {
            return day;
        }
        List<Basis.ExemptCapacity> taken = new ArrayList<>();
        List<Quantity> dropped = new ArrayList<>();
        grounds.forEach((product, ground) -> {
            long mw = day.mostShown(product);
            if (mw > 0) {
                taken.add(new Basis.ExemptCapacity(product, mw, ground));
            }
            dropped.addAll(
                    product == Product.GENERIC
                            ? List.of(Quantity.GENERIC, Quantity.GENERIC_EXEMPT)
                            : List.of(Quantity.FLEX1, Quantity.FLEX2, Quantity.FLEX3, Quantity.FLEX_EXEMPT));
        });
        ResourceDay kept = day.with(day.basis().withExempt(taken));
        for (Market market : Market.BOTH) {
            MarketDay hours = day.in(market);
            kept = kept.with(
                    market, hours == null || grounds.size() == Product.SHOWN.size() ? null : hours.without(dropped));
        }
        return kept;
    }

    boolean has(Product product) {
        return grounds.containsKey(product);
    }
}
