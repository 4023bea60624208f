package raworkbench.input.caiso;

import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.time.Duration;
import java.time.Instant;
import java.time.temporal.ChronoUnit;
import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.BinaryOperator;
import java.util.regex.Pattern;
import org.flywaydb.core.api.callback.Context;
import raworkbench.core.Pacific;
import raworkbench.input.load.LoadPart;
import raworkbench.input.load.LoadTable;
import raworkbench.input.load.OasisReading;
import raworkbench.input.load.OtherAreas;
import raworkbench.input.record.SpareColumns;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;
import raworkbench.table.Table;
import raworkbench.table.cell.Place;

/** OASIS's wind and solar by hub, and its load forecasts, as the gridstatus library saves them. They become OASIS's readings again. */
public final class GridstatusLoad implements TableReader {
    private static final Column START = Column.date("Interval Start");
    private static final Column END = Column.date("Interval End");
    private static final Column PUBLISHED = Column.date("Publish Time", "Forecast Time");
    private static final Column LOCATION = Column.text("Location");
    private static final Column TAC_AREA = Column.text("TAC Area Name");
    private static final Column FORECAST = Column.number("Load Forecast");
    private static final Column WIND = Column.number("Wind", "Wind MW");
    private static final Column SOLAR = Column.number("Solar", "Solar MW");

    public static final GridstatusLoad RENEWABLES = new GridstatusLoad(
            Layout.of("gridstatus renewables", List.of(START, END, PUBLISHED, LOCATION, WIND, SOLAR), PUBLISHED),
            Map.of(LoadPart.WIND, WIND, LoadPart.SOLAR, SOLAR));
    public static final GridstatusLoad LOAD_FORECAST = new GridstatusLoad(
            Layout.of("gridstatus load forecast", List.of(START, END, PUBLISHED, TAC_AREA, FORECAST), TAC_AREA),
            Map.of(LoadPart.LOAD, FORECAST));

    private final Layout layout;
    private final Map<LoadPart, Column> values;

    private record Issued(OasisReading reading, Instant published, Place place) {}

    private GridstatusLoad(Layout layout, Map<LoadPart, Column> values) {
        this.layout = layout.published();
        this.values = new EnumMap<>(values);
    }

    @Override
    public Layout layout() {
        return layout;
    }

    @Override
    public long read(Table table, Context context) {
        boolean isLoad = values.containsKey(LoadPart.LOAD);
        SpareColumns.askAbout(
                table,
                Pattern.compile("load|demand|wind|solar").asPredicate(),
                "Give it in a load table of its own.",
                context.problems());
        OtherAreas others = new OtherAreas();
        List<Issued> read = new ArrayList<>();
        long rows = table.read(context.problems(), context.progress(), row -> {
            String area = isLoad && !table.has(TAC_AREA)
                    ? OtherAreas.SYSTEM
                    : row.identifier(isLoad ? TAC_AREA : LOCATION).toUpperCase(Locale.ROOT);
            boolean whole = OtherAreas.isSystem(area);
            if (others.keeps(area, whole || (!isLoad && OasisLoad.HUBS.contains(area)))) {
                read(
                        row,
                        isLoad ? OtherAreas.SYSTEM : whole ? OasisReading.ALL_HUBS : area.intern(),
                        table.has(PUBLISHED),
                        read);
            }
        });
        others.report(table, context.problems());
        // The total is only the sum of the hubs that were there, so it would hide one that is missing at some time.
        boolean byHub = read.stream()
                .map(each -> each.reading().area())
                .collect(toSet())
                .containsAll(OasisLoad.HUBS);
        Map<List<Object>, Instant> latest = read.stream()
                .collect(toMap(GridstatusLoad::key, Issued::published, BinaryOperator.maxBy(Instant::compareTo)));
        for (Issued each : read) {
            if (each.published().equals(latest.get(key(each)))
                    && !(byHub && each.reading().area().equals(OasisReading.ALL_HUBS))) {
                context.into()
                        .add((isLoad ? OasisLoad.LOAD : OasisLoad.RENEWABLES).table(), each.reading(), each.place());
            }
        }
        return rows;
    }

    private void read(Row row, String area, boolean isForecast, List<Issued> into) {
        Instant start = row.instant(START);
        Instant published = isForecast ? row.instant(PUBLISHED) : start;
        OasisReading.Run run =
                isForecast ? run(published, start, Duration.between(start, row.instant(END))) : OasisReading.Run.ACTUAL;
        values.forEach((part, column) -> {
            Double mw = LoadTable.optionalMw(row, column);
            if (mw != null && !row.isBad()) {
                into.add(new Issued(new OasisReading(part, run, area, start, mw), published, row.place()));
            }
        });
    }

    private static List<Object> key(Issued each) {
        return List.of(
                each.reading().part(),
                each.reading().run(),
                each.reading().area(),
                each.reading().start());
    }

    /** The files do not name the run, so its interval and how far ahead it was published must tell. */
    private static OasisReading.Run run(Instant published, Instant start, Duration interval) {
        if (interval.toMinutes() < 60) {
            return interval.toMinutes() <= 5 ? OasisReading.Run.RTD : OasisReading.Run.RTPD;
        }
        if (Duration.between(published, start).toHours() < 3) {
            return OasisReading.Run.HASP;
        }
        long days = ChronoUnit.DAYS.between(Pacific.dateOf(published), Pacific.dateOf(start));
        return days < 2
                ? OasisReading.Run.DAM
                : days == 2 ? OasisReading.Run.TWO_DAYS_AHEAD : OasisReading.Run.SEVEN_DAYS_AHEAD;
    }
}
