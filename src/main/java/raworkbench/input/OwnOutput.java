package raworkbench.input;

import java.util.List;
import java.util.stream.Stream;
import raworkbench.table.Column;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Layout;
import raworkbench.table.Sheet;

/** Knows the tables that this program writes, which are often saved beside its inputs. */
public final class OwnOutput {
    private static final Layout DAYS = layout("weighting_factor", "possible_days", "da_performance_pct");

    /** Every result now ends with the first. The others tell those without it that look most like an input. */
    private static final List<Layout> RESULTS = List.of(
            layout("rests_on"),
            DAYS,
            layout("generic_obligation_mw", "flexible_available_mw"),
            layout("shortfall_mw", "eligible_mw"),
            layout("statement_usd", "computed_usd"),
            layout("caiso_obligation_mw", "effect_usd"));

    private OwnOutput() {}

    private static Layout layout(String... columns) {
        return Layout.of("output", Stream.of(columns).map(Column::text).toList());
    }

    /** If the user named the file, it is read as any other, except that our days are never CAISO's determinants. */
    public static boolean is(Sheet sheet, boolean named) {
        return HeaderSearch.nearest(sheet, named ? List.of(DAYS) : RESULTS, 1)
                .filter(table -> table.lacking().isEmpty())
                .isPresent();
    }
}
