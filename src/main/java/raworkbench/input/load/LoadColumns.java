package raworkbench.input.load;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.input.record.SpareColumns;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** The columns that hold one load table's values. A column that might hold more of them is used or asked about. */
final class LoadColumns {
    static final Column NET_LOAD = Column.number("net_load", "net_demand", "net_demand_mw");
    static final Column LOAD = Column.number("load", "demand", "demand_mw", "current_demand");
    static final Column WIND = Column.number("wind");
    static final Column SOLAR = Column.number("solar");
    static final Column SOLAR_PV = Column.number("solar_pv");
    static final Column SOLAR_THERMAL = Column.number("solar_thermal");
    static final Column PROVISIONAL = Column.text("provisional");
    static final List<Column> VALUES = List.of(NET_LOAD, LOAD, WIND, SOLAR, SOLAR_PV, SOLAR_THERMAL);

    private static final Pattern NAMES_LOAD = Pattern.compile("load|demand");
    private static final Pattern NAMES_WIND = Pattern.compile("wind(?!ow)");
    private static final Pattern NAMES_SOLAR = Pattern.compile("solar|photovoltaic|(?<![a-z])pv(?![a-z])");
    private static final Pattern NAMES_AREA = Pattern.compile(
            "(?<![a-z])(node|location|zone|area|region|hub|baa?|lse|utility|entity|resource|plant|site)(?![a-z])");

    /** The other columns of CAISO's files that would otherwise be taken for one of ours. */
    private static final Pattern HARMLESS = Pattern.compile(
            ".*(forecast|curtailment).*|demandresponse|thermal|loadlessgenerationimports|resourceadequacycredits|reserverequirement");

    private static final Pattern NOT_A_SHARE = Pattern.compile(
            "total|btm|behind|rooftop|capacity|speed|pct|percent|%|load|demand|wind.*solar|solar.*wind");

    private final Table table;
    private final Problems problems;
    private final List<Column> wind;
    private final List<Column> solar;

    LoadColumns(Table table, Problems problems) {
        this.table = table;
        this.problems = problems;
        SpareColumns.passOver(table, HARMLESS);
        wind = table.has(WIND) ? List.of(WIND) : shares(NAMES_WIND, "wind");
        solar = solarColumns();
        askAboutUnused(NAMES_LOAD, "Put all the load that should count in one column named load.");
        askAboutUnused(NAMES_WIND, "Put all the wind that should count in one column named wind.");
        askAboutUnused(NAMES_SOLAR, "Put all the solar that should count in one column named solar.");
        askAboutUnused(NAMES_AREA, "Every row is read as the whole system's.");
    }

    /** Chooses the solar columns. Solar is added to solar thermal, unless the table also has solar PV; then solar is taken as the total. */
    private List<Column> solarColumns() {
        List<Column> kinds =
                Stream.of(SOLAR, SOLAR_PV, SOLAR_THERMAL).filter(table::has).toList();
        List<String> headers =
                kinds.stream().map(table::headerOf).map(Problems::quoted).toList();
        if (table.has(SOLAR) && table.has(SOLAR_PV)) {
            problems.askAboutReading(
                    table.subject(),
                    table.headerOf(SOLAR),
                    headers.get(0) + " is taken as all the solar, so "
                            + String.join(" and ", headers.subList(1, headers.size()))
                            + (kinds.size() > 2 ? " are" : " is") + " not used.");
            return List.of(SOLAR);
        }
        if (kinds.size() > 1) {
            problems.notice(NoticeKind.HOW_READ.about(
                    table.subject(), "solar is the sum of " + String.join(" and ", headers) + "."));
        } else if (table.has(SOLAR_THERMAL)) {
            problems.askAboutReading(
                    table.subject(),
                    table.headerOf(SOLAR_THERMAL),
                    headers.get(0) + " is taken as all the solar, since no column is named solar or solar_pv.");
        }
        return kinds.isEmpty() ? shares(NAMES_SOLAR, "solar") : kinds;
    }

    /** Finds the columns to add up when none is named just wind or solar, such as one for each hub. */
    private List<Column> shares(Pattern names, String part) {
        List<Column> shares = SpareColumns.take(
                table, names.asPredicate().and(NOT_A_SHARE.asPredicate().negate()), Column::number);
        if (!shares.isEmpty()) {
            problems.askAboutReading(
                    table.subject(),
                    part,
                    "there is no column named " + part + ", so " + part + " is read as "
                            + (shares.size() > 1 ? "the sum of " : "") + Text.some(shares, 8) + ".");
        }
        return shares;
    }

    private void askAboutUnused(Pattern names, String advice) {
        SpareColumns.askAbout(table, names.asPredicate(), advice, problems);
    }

    /** Every column that is read as MW. */
    List<Column> all() {
        List<Column> all = new ArrayList<>(List.of(NET_LOAD, LOAD));
        all.addAll(wind);
        all.addAll(solar);
        return all;
    }

    LoadPoint point(Row row, Instant time, boolean closing) {
        LoadPoint point = new LoadPoint(
                time,
                LoadTable.optionalMw(row, NET_LOAD),
                LoadTable.optionalMw(row, LOAD),
                sum(row, wind),
                sum(row, solar),
                closing || row.isYes(PROVISIONAL));
        return table.has(NET_LOAD) ? point : point.withNetLoadFromParts();
    }

    /** A blank in any of them leaves the sum unknown. */
    private static @Nullable Double sum(Row row, List<Column> columns) {
        long sum = 0;
        boolean known = !columns.isEmpty();
        for (Column column : columns) {
            known &= !row.isBlank(column);
            sum += row.isBlank(column) ? 0 : row.signedMw(column);
        }
        return known ? Mw.value(sum) : null;
    }
}
