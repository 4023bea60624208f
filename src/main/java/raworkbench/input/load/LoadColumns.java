package raworkbench.input.load;

import java.time.Instant;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** The columns that hold one load table's values. A column that might hold more of them is used or warned of. */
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
    private static final Pattern SOMETHING_ELSE = Pattern.compile("forecast|curtail|response|generation\\W*imports");
    private static final Pattern NOT_A_SHARE = Pattern.compile(
            "total|btm|behind|rooftop|capacity|speed|pct|percent|%|load|demand|wind.*solar|solar.*wind");
    private static final Set<String> QUALIFIERS =
            Set.of("node", "location", "zone", "area", "region", "hub", "ba", "baa", "timezone", "tz");
    private static final String TOPIC = "columns of load";

    private final Table table;
    private final Problems problems;
    private final List<Column> wind;
    private final List<Column> solar;

    LoadColumns(Table table, Problems problems) {
        this.table = table;
        this.problems = problems;
        wind = table.has(WIND) ? List.of(WIND) : shares(NAMES_WIND, "wind");
        solar = solarColumns();
        warnOfUnused(
                NAMES_LOAD, (int) Stream.of(NET_LOAD, LOAD).filter(table::has).count(), "load");
        warnOfUnused(NAMES_WIND, wind.size(), "wind");
        warnOfUnused(NAMES_SOLAR, solar.size(), "solar");
        table.header().stream()
                .filter(name -> QUALIFIERS.contains(Text.key(name)))
                .forEach(
                        name -> tell(
                                Notice.Level.WARNING,
                                "the column " + Problems.quoted(name)
                                        + " is not used. Every row is read as the whole system's, in Pacific time unless its time or that header says otherwise."));
    }

    /** Beside solar thermal alone, solar is photovoltaic. Beside solar PV, it is taken as the total. */
    private List<Column> solarColumns() {
        if (table.has(SOLAR) && (table.has(SOLAR_PV) || !table.has(SOLAR_THERMAL))) {
            return List.of(SOLAR);
        }
        List<Column> kinds =
                Stream.of(SOLAR, SOLAR_PV, SOLAR_THERMAL).filter(table::has).toList();
        if (kinds.size() == 2) {
            tell(Notice.Level.NOTE, "solar is the sum of " + kinds.get(0) + " and " + kinds.get(1) + ".");
            return kinds;
        }
        return shares(NAMES_SOLAR, "solar");
    }

    /** With no column of the plain name, those that carry it are taken as its shares, such as a hub's. */
    private List<Column> shares(Pattern names, String part) {
        List<Column> shares = positions(name ->
                        mayHold(names, name) && !NOT_A_SHARE.matcher(name).find())
                .mapToObj(at -> table.columnAt(at, Column::number))
                .toList();
        if (!shares.isEmpty()) {
            tell(
                    Notice.Level.WARNING,
                    "there is no column named " + part + ", so " + part + " is read as "
                            + (shares.size() > 1 ? "the sum of " : "") + Text.some(shares, 8) + ".");
        }
        return shares;
    }

    private void warnOfUnused(Pattern names, int used, String part) {
        List<String> candidates = positions(name -> mayHold(names, name))
                .mapToObj(at -> Problems.quoted(table.header().get(at)))
                .toList();
        if (candidates.size() > used) {
            tell(
                    Notice.Level.WARNING,
                    Text.some(candidates, 8) + " may hold " + part + ", and " + (candidates.size() - used)
                            + " of these " + (candidates.size() - used == 1 ? "is" : "are")
                            + " not used. Put all that should count in one column named " + part + ".");
        }
    }

    private static boolean mayHold(Pattern names, String header) {
        return names.matcher(header).find() && !SOMETHING_ELSE.matcher(header).find();
    }

    private IntStream positions(Predicate<String> header) {
        return IntStream.range(0, table.header().size())
                .filter(at -> header.test(table.header().get(at).toLowerCase(Locale.ROOT)));
    }

    private void tell(Notice.Level level, String text) {
        problems.notice(new Notice(level, TOPIC, table.headerPlace().origin() + ": " + text));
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
                LoadTable.mwOrNaN(row, NET_LOAD),
                LoadTable.mwOrNaN(row, LOAD),
                sum(row, wind),
                sum(row, solar),
                closing || row.isYes(PROVISIONAL));
        return table.has(NET_LOAD) ? point : point.withNetLoadFromParts();
    }

    /** A blank in any of them leaves the sum unknown. */
    private static double sum(Row row, List<Column> columns) {
        long sum = 0;
        boolean known = !columns.isEmpty();
        for (Column column : columns) {
            known &= !row.isBlank(column);
            sum += row.isBlank(column) ? 0 : row.signedMw(column);
        }
        return known ? Mw.value(sum) : Double.NaN;
    }
}
