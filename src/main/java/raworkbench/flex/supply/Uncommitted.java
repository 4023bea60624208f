package raworkbench.flex.supply;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Flexible MW that an LSE has under contract and does not show, but offers to the backstop.
 *
 * @param month null for every month that has no row of its own
 */
public record Uncommitted(
        String lseId, String resourceId, @Nullable YearMonth month, double mw) {
    /** Lists those of a month, by LSE. A row for the month wins over one without a month. */
    static List<Uncommitted> in(YearMonth month, List<Uncommitted> all) {
        Map<List<String>, Uncommitted> rows = new HashMap<>();
        all.stream().filter(row -> row.month == null).forEach(row -> rows.put(List.of(row.lseId, row.resourceId), row));
        all.stream()
                .filter(row -> month.equals(row.month))
                .forEach(row -> rows.put(List.of(row.lseId, row.resourceId), row));
        return rows.values().stream()
                .sorted(Comparator.comparing(Uncommitted::lseId).thenComparing(Uncommitted::resourceId))
                .toList();
    }
}
