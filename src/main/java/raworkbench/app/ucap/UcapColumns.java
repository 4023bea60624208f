package raworkbench.app.ucap;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import raworkbench.core.Text;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.Season;
import raworkbench.ucap.factor.Factor;

/** Columns that the UCAP tables share. */
final class UcapColumns {

    private UcapColumns() {}

    static <T> ResultTable.Builder<T> season(ResultTable.Builder<T> table, Function<T, Season> season) {
        return table.text("season", "Season", row -> Text.id(season.apply(row).kind()))
                .text("year", "Year", row -> Integer.toString(season.apply(row).year()));
    }

    /** The window shows the resource in a fleet's table, and the hours in one resource's. */
    static ResultTable.Builder<Factor> factors(boolean ofFleet) {
        return season(
                        ResultTable.<Factor>of("availability factors")
                                .resource(Factor::resourceId)
                                .exportOnlyIf(!ofFleet),
                        Factor::season)
                .count("hours", "Hours", factor -> factor.isGiven() ? null : factor.hours())
                .exportOnlyIf(ofFleet)
                .decimal("saaf", "Availability factor", Factor::saaf)
                .decimal("nqc_mw", "NQC (MW)", Factor::nqcMw)
                .exportOnly()
                .text("basis", "Basis", Factor::basis);
    }

    /** Says which rows look ahead, in a table with no basis to say it. The window shows it only if some row does. */
    static <T> ResultTable.Builder<T> lookAhead(ResultTable.Builder<T> table, List<T> rows, Predicate<T> looksAhead) {
        return table.text("looks_ahead", "Looks ahead", row -> looksAhead.test(row) ? "yes" : "no")
                .exportOnlyIf(rows.stream().noneMatch(looksAhead));
    }
}
