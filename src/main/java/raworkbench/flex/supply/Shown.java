package raworkbench.flex.supply;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.util.Map;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.flex.Proposal;

/**
 * What one resource is shown for throughout a month.
 *
 * @param flexibleByLse its flexible MW by the LSE that shows them, with an empty name for those that no LSE does
 * @param efc null if it cannot be worked out, and then it sets no limit
 */
public record Shown(
        String resourceId,
        double genericMw,
        Map<String, Double> flexibleByLse,
        @Nullable Efc efc) {
    public double flexibleMw() {
        return flexibleByLse.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** No more than its EFC, nor than its generic showing, since the two are bundled. */
    public double countedMw() {
        return Math.min(flexibleMw(), Math.min(genericMw, efc == null ? Double.MAX_VALUE : efc.mw()));
    }

    /** A cut falls on its LSEs in proportion. */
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

    public Step step() {
        return Step.of(
                        "Counted, " + resourceId,
                        "least of flexible shown, generic shown" + (efc == null ? "" : " and EFC"),
                        "min(" + number(flexibleMw()) + ", " + number(genericMw)
                                + (efc == null ? "" : ", " + number(efc.mw())) + ")",
                        countedMw(),
                        Unit.MW)
                .citing(Proposal.section("6"));
    }
}
