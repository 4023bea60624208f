package raworkbench.app.ucap;

import java.util.function.Function;
import raworkbench.core.Text;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.Season;
import raworkbench.ucap.value.Factor;

/** Columns that the UCAP tables share. */
final class Columns {
    private Columns() {}

    static <T> ResultTable.Builder<T> season(ResultTable.Builder<T> table, Function<T, Season> season) {
        return table.text("season", "Season", row -> Text.id(season.apply(row).kind()))
                .text("year", "Year", row -> Integer.toString(season.apply(row).year()));
    }

    static ResultTable.Builder<Factor> factors() {
        return season(
                        ResultTable.<Factor>of("availability factors")
                                .text("resource_id", "Resource", Factor::resourceId),
                        Factor::season)
                .count("hours", "Hours", factor -> factor.hours() == 0 ? null : factor.hours())
                .decimal("saaf", "Availability factor", Factor::saaf)
                .decimal("nqc_mw", "NQC (MW)", Factor::nqcMw)
                .text(
                        "basis",
                        "Basis",
                        factor -> !factor.isKnown()
                                ? "no NQC"
                                : factor.hours() == 0
                                        ? "given"
                                        : factor.measured() == null
                                                ? "dispatch"
                                                : factor.isPart() ? "part season" : "outages");
    }
}
