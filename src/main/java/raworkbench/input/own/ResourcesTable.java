package raworkbench.input.own;

import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Technology;
import raworkbench.core.Text;
import raworkbench.core.YesNo;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.Traits;
import raworkbench.core.fleet.Traits.Window;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.UnusedColumns;
import raworkbench.table.Column;
import raworkbench.table.Labels;
import raworkbench.table.Row;
import raworkbench.table.value.Dates;

/** Standing data, a row for each resource. */
public final class ResourcesTable {
    private ResourcesTable() {}

    public static RecordTable<Resource> declare() {
        Declaration<Resource> table = new Declaration<>("resources");
        Column id = table.add(SharedColumns.RESOURCE, Resource::id);
        Column pmax = table.mw(Column.number("pmax_mw"), Resource::pmax);
        Column pmin = table.optional(table.mw(Column.number("pmin_mw"), Resource::pmin));
        Column nqc = table.optional(table.mw(Column.number("nqc_mw"), Resource::nqc));
        Column startUp = table.optional(table.number("start_up_minutes", Resource::startUpMinutes));
        Column coordinator =
                table.optional(table.text("sc_id", Resource::schedulingCoordinator, "scheduling_coordinator"));
        Column assessedIn = table.optional(table.text(
                        "assessed_in",
                        each -> each.assessedIn().size() > 1 ? "both" : SharedColumns.text(each.assessedIn())))
                .offering("DA", "RT", "both");
        Column exempt = table.optional(
                        table.text("exempt", each -> written(each.exempt()), SharedColumns.exemptAliases()))
                .offering("yes", "no", "generic", "flexible", "never");
        Function<Row, Traits> traits = traits(table);
        Column name = table.optional(table.text("name", Resource::name, "resource_name", "res_name"));
        table.labels(Resource::labels);
        BiFunction<Row, Map<String, String>, Resource> parser = (row, labels) -> {
            Resource resource = new Resource(
                    row.identifier(id),
                    row.mw(pmax),
                    row.isBlank(pmin) ? 0 : row.signedMw(pmin),
                    row.optional(nqc, row::mw),
                    row.optional(startUp, column -> row.number(column, 0, 100_000)),
                    row.text(coordinator),
                    SharedColumns.markets(row, assessedIn),
                    row.parsed(exempt, ResourcesTable::ruling, Resource.Exempt.BY_RULE),
                    traits.apply(row),
                    description(row, name),
                    labels);
            row.require(resource.pmin() <= resource.pmax(), pmin, "no more than pmax_mw");
            return resource;
        };
        return table.tableOfFiles(Resource::id, Resource::id, (into, rows, context) -> {
            List<Column> labels = UnusedColumns.labels(rows);
            return into.readRows(rows, context, row -> parser.apply(row, labels(row, labels)));
        });
    }

    private static Map<String, String> labels(Row row, List<Column> columns) {
        Map<String, String> labels = new TreeMap<>();
        columns.forEach(column -> labels.put(Labels.name(column.name()), description(row, column)));
        labels.values().removeIf(String::isEmpty);
        return Collections.unmodifiableMap(labels);
    }

    /** No figure rests on it, so a look-up that failed in the spreadsheet is a blank and does not refuse the file. */
    private static String description(Row row, Column column) {
        return row.holdsFault(column) ? "" : row.text(column);
    }

    /** Reads the user's ruling on exemption. No claims no exemption, and so leaves it to the rules. */
    static Resource.Exempt ruling(String text) {
        return switch (Text.key(text)) {
            case "generic" -> Resource.Exempt.GENERIC;
            case "flexible", "flex" -> Resource.Exempt.FLEXIBLE;
            case "never" -> Resource.Exempt.NEVER;
            default -> {
                try {
                    yield !text.isEmpty() && YesNo.parse(text) ? Resource.Exempt.YES : Resource.Exempt.BY_RULE;
                } catch (IllegalArgumentException e) {
                    throw new IllegalArgumentException("yes, no, generic, flexible or never", e);
                }
            }
        };
    }

    private static @Nullable Object written(Resource.Exempt ruling) {
        return switch (ruling) {
            case BY_RULE -> null;
            case YES -> true;
            default -> ruling;
        };
    }

    private static Function<Row, Traits> traits(Declaration<Resource> table) {
        Column technology = table.optional(
                        table.text("technology", each -> each.traits().technology()))
                .offering(Technology.values());
        Column ramp = table.optional(
                table.number("ramp_mw_per_min", each -> each.traits().rampMwPerMin(), "ramp_rate"));
        Column energy =
                table.optional(table.number("energy_mwh", each -> each.traits().energyMwh(), "storage_mwh"));
        Column firstStage = table.optional(
                table.number("first_stage_mw", each -> each.traits().firstStageMw()));
        Column mustTake = table.optional(
                table.number("must_take_mw", each -> each.traits().mustTakeMw()));
        Column test =
                table.optional(table.number("test_mw", each -> each.traits().testMw()));
        Column window = table.optional(
                        table.text("window", each -> each.traits().window() == Window.MORNING ? Window.MORNING : null))
                .offering(Window.values());
        Column dynamic = table.flag("dynamic", each -> each.traits().dynamic());
        Column elcc =
                table.optional(table.number("elcc_pct", each -> each.traits().elccPct()));
        Column firstYear =
                table.optional(table.number("first_year", each -> each.traits().firstYear()));
        Column minRun = table.optional(
                table.number("min_run_minutes", each -> each.traits().minRunMinutes()));
        Column node = table.optional(table.text("node", each -> each.traits().node()));
        return row -> new Traits(
                technology(row, technology),
                row.optionalNumber(minRun, 0, 100_000),
                row.optionalMw(ramp),
                row.optionalNumber(energy, 0, 1e9),
                row.optionalMw(firstStage),
                row.optionalMw(mustTake),
                row.optionalMw(test),
                row.choice(window, Window.AFTERNOON),
                row.isYes(dynamic),
                row.optional(elcc, row::percent),
                row.optional(firstYear, column -> row.whole(column, 1850, Dates.LAST_YEAR)),
                row.text(node));
    }

    static Technology technology(Row row, Column column) {
        return Technology.ofFuel(row.text(column)).orElseGet(() -> row.choice(column, Technology.THERMAL));
    }
}
