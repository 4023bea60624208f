package raworkbench.input.catalog;

import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.core.Lazy;
import raworkbench.core.Text;
import raworkbench.core.fleet.Capability;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceLabel;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.statement.Determinant;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.caiso.CapabilityList;
import raworkbench.input.caiso.GridstatusLoad;
import raworkbench.input.caiso.NqcList;
import raworkbench.input.caiso.OasisLoad;
import raworkbench.input.caiso.OasisPrices;
import raworkbench.input.caiso.OasisXml;
import raworkbench.input.caiso.OutageReport;
import raworkbench.input.caiso.PublicBids;
import raworkbench.input.caiso.TodaysOutlook;
import raworkbench.input.load.LoadPoint;
import raworkbench.input.load.LoadTable;
import raworkbench.input.own.BackstopTables;
import raworkbench.input.own.DeterminantsTable;
import raworkbench.input.own.EnergyTables;
import raworkbench.input.own.FlexTables;
import raworkbench.input.own.HourTable;
import raworkbench.input.own.LabelsTable;
import raworkbench.input.own.PriceTables;
import raworkbench.input.own.RaaimTables;
import raworkbench.input.own.ResourcesTable;
import raworkbench.input.own.RulesTable;
import raworkbench.input.own.ScenariosTable;
import raworkbench.input.own.StatementTable;
import raworkbench.input.own.UcapTables;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Layout;
import raworkbench.table.Sheet;
import raworkbench.table.Table;
import raworkbench.table.out.ResultTable;

/** Every table that the program reads. A new table is one declaration and a line here. */
public final class Tables {
    public static final HourTable HOURLY = HourTable.hourly();
    public static final HourTable BIDS = HourTable.bids();
    public static final RecordTable<Showing> SHOWINGS = RecordTable.whenWanted("showings", RaaimTables::showings);
    public static final RecordTable<Outage> OUTAGES = RecordTable.whenWanted("outages", RaaimTables::outages);
    public static final RecordTable<Substitution> SUBSTITUTIONS =
            RecordTable.whenWanted("substitutions", RaaimTables::substitutions);
    public static final RecordTable<Resource> RESOURCES = RecordTable.whenWanted("resources", ResourcesTable::declare);
    public static final RecordTable<ResourceLabel> LABELS =
            RecordTable.whenWanted("labels", () -> LabelsTable.declare(RESOURCES.layout()));
    public static final RecordTable<MonthlyCapacity> MONTHLY_CAPACITY =
            RecordTable.whenWanted("monthly capacity", RaaimTables::monthlyCapacity);
    public static final RecordTable<Waiver> WAIVERS = RecordTable.whenWanted("market waivers", RaaimTables::waivers);
    public static final RecordTable<RuleValue> RULES = RecordTable.whenWanted("rules", RulesTable::declare);
    public static final RecordTable<LoadPoint> LOAD = LoadTable.TABLE;
    public static final RecordTable<Outage> OUTAGE_REPORT =
            RecordTable.whenWanted("outage report", OutageReport::declare);
    public static final RecordTable<NqcList.Entry> NQC_LIST = RecordTable.whenWanted("NQC list", NqcList::declare);
    public static final RecordTable<Capability> CAPABILITY_LIST =
            RecordTable.whenWanted("capability list", CapabilityList::declare);

    public static final RecordTable<StatementLine> STATEMENT =
            RecordTable.whenWanted("statement", StatementTable::declare);
    public static final RecordTable<Determinant> DETERMINANTS =
            RecordTable.whenWanted("determinants", DeterminantsTable::declare);
    public static final RecordTable<LoadShare> LOAD_SHARES =
            RecordTable.whenWanted("load shares", RaaimTables::loadShares);

    public static final RecordTable<ScenariosTable.Line> SCENARIOS =
            RecordTable.whenWanted("scenarios", ScenariosTable::declare);

    private static final List<RecordTable<?>> RAAIM_RECORDS = List.of(
            SHOWINGS,
            OUTAGES,
            OUTAGE_REPORT,
            SUBSTITUTIONS,
            RESOURCES,
            WAIVERS,
            MONTHLY_CAPACITY,
            RULES,
            LOAD,
            NQC_LIST,
            CAPABILITY_LIST,
            OasisLoad.LOAD.table(),
            OasisLoad.RENEWABLES.table(),
            LABELS);

    private static final List<TableReader> RAAIM_READERS = Stream.<TableReader>concat(
                    Stream.of(HOURLY, BIDS), RAAIM_RECORDS.stream())
            .toList();

    /** Declaring the other tables makes a short command a fifth longer, so it waits until one is wanted. */
    private static final Supplier<List<TableReader>> READERS = new Lazy<>(() -> Stream.<List<? extends TableReader>>of(
                    RAAIM_READERS,
                    List.of(STATEMENT, DETERMINANTS, LOAD_SHARES, SCENARIOS),
                    FlexTables.ALL,
                    PriceTables.ALL,
                    UcapTables.ALL,
                    BackstopTables.ALL,
                    EnergyTables.ALL,
                    List.of(
                            new PublicBids(),
                            new TodaysOutlook(),
                            new OasisPrices(),
                            new OasisXml(),
                            GridstatusLoad.RENEWABLES,
                            GridstatusLoad.LOAD_FORECAST))
            .<TableReader>flatMap(List::stream)
            .toList());

    private Tables() {}

    /** The table of this name whose rows are kept as records. */
    public static Optional<RecordTable<?>> recordsNamed(String name) {
        return named(name).filter(RecordTable.class::isInstance).map(reader -> (RecordTable<?>) reader);
    }

    private static Optional<TableReader> named(String name) {
        Predicate<TableReader> wanted = reader -> reader.name().equals(name);
        return RAAIM_READERS.stream()
                .filter(wanted)
                .findFirst()
                .or(() -> READERS.get().stream().filter(wanted).findFirst());
    }

    /** The table that a sheet's header is nearest to. None can be nearer than one that has just its columns. */
    public static Optional<Table> nearest(Sheet sheet) {
        return HeaderSearch.exact(sheet, RAAIM_READERS.stream().map(TableReader::layout))
                .or(() -> HeaderSearch.nearest(sheet, layouts()));
    }

    public static List<Layout> layouts() {
        return READERS.get().stream().map(TableReader::layout).toList();
    }

    /** One resource's records that touch a month, as the tables they would be exported to. Empty ones are left out. */
    public static List<ResultTable> of(ResourceRecords records, YearMonth month) {

        return Stream.of(
                        HOURLY.write(List.of(records), each -> each.hourly().in(month).byDay().entrySet().stream()),
                        BIDS.write(List.of(records), each -> each.bids().in(month).byDay().entrySet().stream()),
                        SHOWINGS.write(records.showingsIn(month)),
                        OUTAGES.write(records.outages().in(month)),
                        SUBSTITUTIONS.write(records.substitutionsIn(month)),
                        RESOURCES.write(Stream.ofNullable(records.resource()).toList()),
                        LABELS.write(records.labelled().rows(records.resourceId())),
                        MONTHLY_CAPACITY.write(records.listed(month).stream().toList()),
                        WAIVERS.write(records.waivers().stream()
                                .filter(waiver -> YearMonth.from(waiver.date()).equals(month))
                                .toList()))
                .filter(table -> table.rows().get().findAny().isPresent())
                .toList();
    }

    /** The tables that users fill in themselves. */
    public static List<TableReader> own() {
        return READERS.get().stream()
                .filter(reader -> !reader.layout().foreign())
                .toList();
    }

    /** The tables whose rows are kept as records. */
    public static List<RecordTable<?>> records() {
        return READERS.get().stream()
                .filter(RecordTable.class::isInstance)
                .<RecordTable<?>>map(reader -> (RecordTable<?>) reader)
                .toList();
    }

    /** Whether calculations take it as a plain list, through {@code Records}. */
    public static boolean isList(RecordTable<?> table) {
        return !RAAIM_RECORDS.contains(table);
    }

    public static TableReader readerOf(Layout layout) {
        return named(layout.name()).orElseThrow();
    }

    public static String names() {
        return Text.some(layouts().stream().map(Layout::name).toList(), 7);
    }
}
