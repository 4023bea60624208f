package raworkbench.app.correction;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.correction.Correction;
import raworkbench.core.fleet.Portfolio;
import raworkbench.table.Problems;
import raworkbench.table.ProblemsException;
import raworkbench.table.cell.Place;

/**
 * A resource typed in for one month. Each value is the text that was typed.
 *
 * @param genericMw blank or 0 if it shows none, and likewise {@code flexibleMw}
 * @param category that of its flexible MW, from 1 to 3
 */
public record NewResource(
        String id, String pmaxMw, String month, String genericMw, String flexibleMw, int category, Bidding bidding) {
    public enum Bidding {
        ECONOMIC("Economic, for all that it has"),
        SELF_SCHEDULED("Self-scheduled, for all that it has"),
        NONE("No bids given");

        private final String title;

        Bidding(String title) {
            this.title = title;
        }

        public String title() {
            return title;
        }
    }

    public String resourceId() {
        return Correctable.RESOURCES.readTyped(standing(), new Problems()).id();
    }

    /** Throws {@link ProblemsException} if it is no month. */
    public YearMonth yearMonth() {
        return Correctable.MADE_UP_BIDS.readTyped(bids(), new Problems()).month();
    }

    /** The change that adds it to a case with these resources. Throws {@link BadInputException} with what to correct. */
    public UnaryOperator<Corrections> addTo(Portfolio portfolio) {
        String resourceId = resourceId();
        YearMonth shown = yearMonth();
        if (portfolio
                .find(resourceId)
                .filter(known -> known.resource() != null || !known.months().isEmpty())
                .isPresent()) {
            throw new BadInputException("The case already has " + resourceId
                    + ". Give another ID, or change its records on the Data page.");
        }
        List<Map<String, String>> showings = Stream.concat(
                        showing("generic", "generic_mw", genericMw, shown).stream(),
                        showing("flex" + category, "flexible_mw", flexibleMw, shown).stream())
                .toList();
        if (showings.isEmpty()) {
            throw new BadInputException("Give the generic or flexible MW that it shows.");
        }
        return before -> {
            Corrections added = before.add(Correctable.RESOURCES, standing())
                    .each(showings, (all, cells) -> all.add(Correctable.SHOWINGS, cells));
            return bidding == Bidding.NONE ? added : added.add(Correctable.MADE_UP_BIDS, bids());
        };
    }

    private Map<String, String> standing() {
        return Map.of(Correction.RESOURCE_COLUMN, id, "pmax_mw", pmaxMw);
    }

    private Map<String, String> bids() {
        return Map.of(
                Correction.RESOURCE_COLUMN,
                id,
                "month",
                month,
                "bidding",
                bidding == Bidding.SELF_SCHEDULED ? MadeUpBids.SELF_SCHEDULED : MadeUpBids.ECONOMIC);
    }

    /** A bad number is reported under {@code field}, since both showings have it in one column. */
    private Optional<Map<String, String>> showing(String product, String field, String mw, YearMonth shown) {
        Map<String, String> cells = Map.of(
                Correction.RESOURCE_COLUMN,
                id,
                "product",
                product,
                "start_date",
                shown.atDay(1).toString(),
                "end_date",
                shown.atEndOfMonth().toString(),
                "mw",
                mw);
        Problems problems = new Problems();
        try {
            if (!mw.isBlank()
                    && Correctable.SHOWINGS.readTyped(cells, new Problems()).mw() > 0) {
                return Optional.of(cells);
            }
        } catch (ProblemsException refused) {
            refused.problems()
                    .forEach(problem -> problems.add(
                            new Place(new Place.Origin("The new resource", ""), 1),
                            field,
                            problem.cell(),
                            problem.what()));
        }
        problems.refuseIfAny();
        return Optional.empty();
    }
}
