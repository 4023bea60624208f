package raworkbench.flex.supply;

import static java.util.stream.Collectors.joining;
import static raworkbench.core.Text.number;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Showing;
import raworkbench.flex.Proposal;

/**
 * What one resource is shown for on one day. MW are by the LSE that shows them, with an empty name for those that no
 * LSE does.
 *
 * @param efcMw infinite if it is not known, and then it sets no limit
 */
public record DayShowings(
        LocalDate date, Map<String, Double> genericByLse, Map<String, Double> flexibleByLse, double efcMw) {
    static DayShowings of(List<Showing> showings, LocalDate date, double efcMw) {
        Map<String, Double> generic = new TreeMap<>();
        Map<String, Double> flexible = new TreeMap<>();
        for (Showing showing : showings) {
            if (showing.covers(date)) {
                (showing.capacity() == Capacity.GENERIC ? generic : flexible)
                        .merge(showing.lseId(), Mw.value(showing.mw()), Double::sum);
            }
        }
        return new DayShowings(date, generic, flexible, efcMw);
    }

    public double genericMw() {
        return genericByLse.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    public double flexibleMw() {
        return flexibleByLse.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    double genericOf(String lseId) {
        return genericByLse.getOrDefault(lseId, 0.0);
    }

    double flexibleOf(String lseId) {
        return flexibleByLse.getOrDefault(lseId, 0.0);
    }

    /** Flexible and generic are bundled, so an LSE's flexible MW count only up to its own generic MW. */
    double bundledOf(String lseId) {
        return Math.min(flexibleOf(lseId), genericOf(lseId));
    }

    double bundledMw() {
        return flexibleByLse.keySet().stream().mapToDouble(this::bundledOf).sum();
    }

    public double countedMw() {
        return Math.min(bundledMw(), efcMw);
    }

    /** MW above the EFC are taken from its LSEs in proportion. */
    double countedFor(String lseId) {
        double own = bundledOf(lseId);
        return own == 0 ? 0 : own * countedMw() / bundledMw();
    }

    public String problem() {
        return Stream.of(
                        flexibleMw() > efcMw + Backstop.NOISE_MW ? "above EFC" : "",
                        flexibleMw() > bundledMw() + Backstop.NOISE_MW ? "above generic" : "")
                .filter(text -> !text.isEmpty())
                .collect(joining(", "));
    }

    Step step(String title) {
        boolean limited = Double.isFinite(efcMw);
        String bundled = flexibleByLse.keySet().stream()
                .map(lse -> "min(" + number(flexibleOf(lse)) + ", " + number(genericOf(lse)) + ")")
                .collect(joining(" + "));
        return Step.of(
                        title,
                        "each LSE's flexible MW, up to its own generic MW"
                                + (limited ? "; together, up to the EFC" : ""),
                        limited && !bundled.isEmpty() ? "min(" + bundled + ", " + number(efcMw) + ")" : bundled,
                        countedMw(),
                        Unit.MW)
                .citing(Proposal.section("6"));
    }
}
