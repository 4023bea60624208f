package raworkbench.flex.supply;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiConsumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Showing;

/**
 * The LSEs' generic showings against their generic requirements.
 *
 * @param required by LSE, and empty if no requirement is given for the month
 */
public record GenericShowings(MonthShowings showings, Map<String, Double> required, List<Notice> notices) {
    /** {@code given} has each LSE's whole requirement, of which the same share is due as of the flexible one. */
    static GenericShowings of(MonthShowings showings, Map<String, Double> given) {
        Map<String, Double> required = new TreeMap<>();
        List<String> without = new ArrayList<>();
        for (LseShowing lse : showings.lses()) {
            Double mw = given.get(lse.lseId());
            if (mw != null) {
                required.put(lse.lseId(), mw * lse.share());
            } else if (!lse.isMss()) {
                without.add(lse.lseId());
            }
        }
        List<String> unknown = given.keySet().stream()
                .filter(id -> !required.containsKey(id))
                .sorted()
                .toList();
        List<String> unowned = showings.resources().stream()
                .filter(shown -> shown.showings().stream()
                        .anyMatch(showing -> showing.capacity() == Capacity.GENERIC
                                && showing.lseId().isEmpty()
                                && showing.cpmPrice() == null))
                .map(ResourceShowing::resourceId)
                .toList();
        List<Notice> notices = new ArrayList<>();
        BiConsumer<String, List<String>> doubt = (fact, ids) -> {
            if (!given.isEmpty() && !ids.isEmpty()) {
                notices.add(NoticeKind.REQUIREMENTS_IN_PART.about(
                        Subject.month(showings.rules().month()),
                        "the generic deficiency leaves out " + fact + ": " + Text.some(ids, 3) + "."));
            }
        };
        doubt.accept("LSEs with no row in the lse requirements table", without);
        doubt.accept("LSEs with no row in the lse shares table", unknown);
        doubt.accept("generic MW that are shown with no lse_id", unowned);
        return new GenericShowings(showings, required, notices);
    }

    double requiredMw() {
        return required.values().stream().mapToDouble(Double::doubleValue).sum();
    }

    /** What CAISO has already procured counts for the system, though no LSE shows it. */
    double countedOn(LocalDate date) {
        return required.isEmpty()
                ? 0
                : counted(
                        date,
                        showing -> required.containsKey(showing.lseId())
                                || (showing.lseId().isEmpty() && showing.cpmPrice() != null));
    }

    /** MW above a resource's NQC are taken from its showings in proportion. */
    private double counted(LocalDate date, Predicate<Showing> whose) {
        double mw = 0;
        for (ResourceShowing shown : showings.resources()) {
            long own = 0;
            for (Showing showing : shown.showings()) {
                own += showing.capacity() == Capacity.GENERIC && showing.covers(date) && whose.test(showing)
                        ? showing.mw()
                        : 0;
            }
            Double nqc = shown.nqcMw();
            mw += Mw.value(own)
                    * (own == 0 || nqc == null
                            ? 1
                            : Math.min(1, nqc / shown.on(date).genericMw()));
        }
        return mw;
    }

    /** Gives how far an LSE is short on its own worst day. */
    double shortMw(String lseId) {
        Double mw = required.get(lseId);
        ToDoubleFunction<LocalDate> own =
                date -> counted(date, showing -> showing.lseId().equals(lseId));
        return mw == null
                ? 0
                : Math.max(0, mw - WorstDay.of(showings.rules().month(), own).mw());
    }

    Step deficiency() {
        String formula = "all generic MW that must be shown − all that are, up to each NQC";
        return WorstDay.of(showings.rules().month(), this::countedOn)
                .deficiency("Generic deficiency", formula, requiredMw());
    }
}
