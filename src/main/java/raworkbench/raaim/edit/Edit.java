package raworkbench.raaim.edit;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.function.Function;
import raworkbench.core.fleet.Portfolio;
import raworkbench.raaim.RecordRules;
import raworkbench.raaim.ResourceDay;

/**
 * A what-if change to a resource's records. It lies over the imported data and never alters it. Each kind is a record
 * that describes and applies itself, and has its stored form in {@code store.StoredEdits}.
 */
public sealed interface Edit permits HourEdit, RecordEdit, Handover, OutageEdit.Move {
    Extent extent();

    /** The change in a line. */
    String describe();

    /** For a portfolio that it {@link #fits}. */
    Portfolio applyTo(Portfolio portfolio, Function<YearMonth, RecordRules> rules);

    /** Whether the portfolio still has the resources, and any record, that it names. */
    default boolean fits(Portfolio portfolio) {
        return resources().stream().allMatch(id -> portfolio.find(id).isPresent());
    }

    /** The resources whose records it changes. */
    default List<String> resources() {
        return List.of(resourceId());
    }

    /** Whether this day has to be built again once the edit is made. */
    default boolean reaches(ResourceDay day) {
        return extent().covers(day.date());
    }

    /** Its size in millionths, or 0 if it has none. */
    default long mw() {
        return 0;
    }

    default String resourceId() {
        return extent().resourceId();
    }

    default LocalDate first() {
        return extent().first();
    }

    default LocalDate last() {
        return extent().last();
    }

    default boolean touches(String resource, YearMonth month) {
        return resources().contains(resource) && extent().overlaps(month.atDay(1), month.atEndOfMonth());
    }
}
