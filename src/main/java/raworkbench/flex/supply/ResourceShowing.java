package raworkbench.flex.supply;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Product;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.flex.Proposal;

/**
 * What one resource is shown for throughout a month.
 *
 * @param flexibleByLse its flexible MW by the LSE that shows them, with an empty name for those that no LSE does
 * @param efc null if it cannot be worked out, and then it sets no limit
 */
public record ResourceShowing(
        String resourceId,
        YearMonth month,
        double genericMw,
        Map<String, Double> flexibleByLse,
        @Nullable Efc efc) {
    static ResourceShowing of(ResourceRecords records, YearMonth month, @Nullable Efc efc) {
        Predicate<Showing> generic = showing -> showing.capacity() == Capacity.GENERIC;
        Map<String, Double> byLse = new TreeMap<>();
        for (Showing showing : records.showings()) {
            if (!generic.test(showing) && showing.touches(month)) {
                byLse.computeIfAbsent(
                        showing.lseId(),
                        lse -> Mw.value(records.shownThroughout(
                                month, generic.negate().and(own -> own.lseId().equals(lse)))));
            }
        }
        double genericMw = Mw.value(records.shownThroughout(month, generic));
        return new ResourceShowing(records.resourceId(), month, genericMw, byLse, efc);
    }

    public double flexibleMw() {
        return flexibleByLse.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** It counts for no more than its EFC, nor than its generic showing, since flexible and generic are bundled. */
    public double countedMw() {
        return Math.min(flexibleMw(), Math.min(genericMw, efc == null ? Double.MAX_VALUE : efc.mw()));
    }

    /** MW that do not count are taken from its LSEs in proportion. */
    public double countedFor(String lseId) {
        return flexibleMw() == 0 ? 0 : countedMw() * flexibleByLse.getOrDefault(lseId, 0.0) / flexibleMw();
    }

    public String problem() {
        return Stream.of(
                        efc != null && flexibleMw() > efc.mw() + 1e-9 ? "above EFC" : "",
                        flexibleMw() > genericMw + 1e-9 ? "above generic" : "")
                .filter(text -> !text.isEmpty())
                .collect(joining(", "));
    }

    public List<Step> steps() {
        return Stream.concat(efc == null ? Stream.empty() : efc.steps().stream(), Stream.of(step()))
                .toList();
    }

    Step step() {
        String formula = "least of flexible shown, generic shown" + (efc == null ? "" : " and EFC");
        String limits = number(genericMw) + (efc == null ? "" : ", " + number(efc.mw()));
        String numbers = "min(" + number(flexibleMw()) + ", " + limits + ")";
        return Step.of("Counted, " + resourceId, formula, numbers, countedMw(), Unit.MW)
                .citing(Proposal.section("6"));
    }

    public Subject subject() {
        return Subject.resource(resourceId(), month()).ofProduct(Product.FLEXIBLE.id());
    }
}
