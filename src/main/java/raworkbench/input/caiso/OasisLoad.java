package raworkbench.input.caiso;

import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import raworkbench.core.Mw;
import raworkbench.core.Text;
import raworkbench.input.load.LoadPart;
import raworkbench.input.load.OasisReading;
import raworkbench.input.load.OasisReading.Run;
import raworkbench.input.load.OtherAreas;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** OASIS's reports of load (SLD_FCST) and of wind and solar (SLD_REN_FCST). Both also cover areas outside CAISO's own. */
public final class OasisLoad {
    private static final Column START = Column.date("INTERVALSTARTTIME_GMT");
    private static final Column MARKET = Column.text("MARKET_RUN_ID");
    private static final Column MW = Column.number("MW");
    private static final Column TAC_AREA = Column.text("TAC_AREA_NAME");
    private static final Column ITEM = Column.text("XML_DATA_ITEM");
    static final Column HUB = Column.text("TRADING_HUB");
    static final Column TYPE = Column.text("RENEWABLE_TYPE");
    static final Column EXECUTION = Column.text("EXECUTION_TYPE");
    static final Set<String> HUBS = Set.of("NP15", "SP15", "ZP26");

    public static final OasisLoad LOAD = new OasisLoad("OASIS load", TAC_AREA);
    public static final OasisLoad RENEWABLES = new OasisLoad("OASIS renewables", HUB);

    /** CSV and XML name the same things differently. */
    record Columns(Column start, Column market, Column mw, Column tacArea) {}

    private static final Columns CSV = new Columns(START, MARKET, MW, TAC_AREA);

    private final boolean renewables;

    private final RecordTable<OasisReading> records;

    private OasisLoad(String name, Column area) {
        renewables = area.equals(HUB);
        Declaration<OasisReading> table = new Declaration<>(name);
        table.add(START, each -> each.start().toString());
        table.add(MARKET, each -> each.run().code());
        table.add(MW, OasisReading::mw);
        table.add(area, OasisReading::area);
        if (renewables) {
            table.add(TYPE, OasisReading::part);
        }
        table.alsoReads(EXECUTION, ITEM);
        table.published();
        records = table.tableOfFiles(
                OasisReading::area,
                each -> List.of(each.part(), each.run(), each.area(), each.start()),
                (into, file, context) -> read(file, context));
    }

    public RecordTable<OasisReading> table() {
        return records;
    }

    private long read(Table table, TableReader.Context context) {
        OtherAreas others = new OtherAreas();
        long rows = table.read(context.problems(), context.progress(), row -> add(row, CSV, others, context));
        others.report(table, context.problems());
        return rows;
    }

    /** A blank value is a gap in the series, which the ramps report. */
    void add(Row row, Columns columns, OtherAreas others, TableReader.Context context) {
        String area = area(row, columns);
        if (others.keeps(
                        area,
                        renewables
                                ? HUBS.contains(area) || area.equals(OasisReading.ALL_HUBS)
                                : OtherAreas.isSystem(area))
                && !row.isBlank(columns.mw())) {
            context.add(records, reading(row, columns), row);
        }
    }

    private String area(Row row, Columns columns) {
        return row.identifier(renewables ? HUB : columns.tacArea()).toUpperCase(Locale.ROOT);
    }

    private OasisReading reading(Row row, Columns columns) {
        return new OasisReading(
                renewables ? row.parsed(TYPE, OasisLoad::part, LoadPart.WIND) : LoadPart.LOAD,
                run(row, columns.market()),
                renewables ? area(row, columns).intern() : OtherAreas.SYSTEM,
                row.gmt(columns.start()),
                Mw.value(row.signedMw(columns.mw())));
    }

    private static LoadPart part(String type) {
        return switch (Text.key(type)) {
            case "wind" -> LoadPart.WIND;
            case "solar" -> LoadPart.SOLAR;
            default -> throw new IllegalArgumentException("Wind or Solar");
        };
    }

    /** The real-time market has two runs, which only the execution type tells apart. */
    private static Run run(Row row, Column market) {
        Optional<Run> run = Stream.of(market, EXECUTION)
                .flatMap(column ->
                        Arrays.stream(Run.values()).filter(each -> each.code().equalsIgnoreCase(row.text(column))))
                .findFirst();
        if (run.isEmpty()) {
            row.refuse(market, "ACTUAL, DAM, 2DA, 7DA, HASP, RTPD or RTD, here or as the EXECUTION_TYPE");
        }
        return run.orElse(Run.ACTUAL);
    }
}
