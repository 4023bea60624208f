package raworkbench.input;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.core.Text;
import raworkbench.core.fleet.Outage;
import raworkbench.core.fleet.Resource;
import raworkbench.core.price.DatedPrice;
import raworkbench.core.price.Price;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.statement.StatementLine;
import raworkbench.energy.BidFiling;
import raworkbench.energy.EnergyInterval;
import raworkbench.energy.Metered;
import raworkbench.flex.cost.UseLimits;
import raworkbench.flex.need.Contract;
import raworkbench.flex.need.LseLoad;
import raworkbench.flex.need.LseShares;
import raworkbench.flex.need.Need;
import raworkbench.flex.sfcp.PastAvailability;
import raworkbench.input.caiso.OasisPrices;
import raworkbench.input.caiso.OutageReport;
import raworkbench.input.caiso.PublicBids;
import raworkbench.input.caiso.TodaysOutlook;
import raworkbench.input.own.BackstopTables;
import raworkbench.input.own.EnergyTables;
import raworkbench.input.own.FlexTables;
import raworkbench.input.own.HourTable;
import raworkbench.input.own.LoadPoint;
import raworkbench.input.own.LoadSharesTable;
import raworkbench.input.own.LoadTable;
import raworkbench.input.own.OutagesTable;
import raworkbench.input.own.PriceTables;
import raworkbench.input.own.ResourcesTable;
import raworkbench.input.own.RulesTable;
import raworkbench.input.own.ScenariosTable;
import raworkbench.input.own.ShowingsTable;
import raworkbench.input.own.StatementTable;
import raworkbench.input.own.SubstitutionsTable;
import raworkbench.input.own.UcapTables;
import raworkbench.input.own.WaiversTable;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.raaim.records.ResourceRecords;
import raworkbench.raaim.records.Showing;
import raworkbench.raaim.records.Substitution;
import raworkbench.raaim.records.Waiver;
import raworkbench.table.Layout;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.cushion.DailySupply;
import raworkbench.ucap.cushion.MarkedHour;
import raworkbench.ucap.value.Dispatch;
import raworkbench.ucap.value.GivenFactor;
import raworkbench.ucap.value.Requirement;
import raworkbench.ucap.value.StorageHour;

/** Every table that the program reads. A new table is one class and a line here. */
public final class Tables {
    public static final HourTable HOURLY = HourTable.hourly();
    public static final HourTable BIDS = HourTable.bids();
    public static final RecordTable<Showing> SHOWINGS = new ShowingsTable();
    public static final RecordTable<Outage> OUTAGES = new OutagesTable();
    public static final RecordTable<Substitution> SUBSTITUTIONS = new SubstitutionsTable();
    public static final RecordTable<Resource> RESOURCES = ResourcesTable.declare();
    public static final RecordTable<Waiver> WAIVERS = new WaiversTable();
    public static final RecordTable<RuleValue> RULES = new RulesTable();
    public static final RecordTable<LoadPoint> LOAD = new LoadTable();
    public static final RecordTable<Outage> OUTAGE_REPORT = new OutageReport();

    public static final RecordTable<StatementLine> STATEMENT = new StatementTable();
    public static final RecordTable<LoadShare> LOAD_SHARES = new LoadSharesTable();

    public static final RecordTable<ScenariosTable.Line> SCENARIOS = new ScenariosTable();

    public static final RecordTable<Need> NEEDS = FlexTables.needs();
    public static final RecordTable<LseShares> LSE_SHARES = FlexTables.shares();
    public static final RecordTable<Contract> CONTRACTS = FlexTables.contracts();
    public static final RecordTable<LseLoad> LSE_LOAD = FlexTables.lseLoad();
    public static final RecordTable<UseLimits> USE_LIMITS = FlexTables.useLimits();
    public static final RecordTable<PastAvailability> AVAILABILITY_HISTORY = FlexTables.history();
    public static final RecordTable<Price> PRICES = PriceTables.prices();
    public static final RecordTable<DatedPrice> GAS = PriceTables.gas();
    public static final RecordTable<DatedPrice> ALLOWANCES = PriceTables.allowances();

    public static final RecordTable<DailySupply> SUPPLY = UcapTables.supply();
    public static final RecordTable<MarkedHour> TIGHT_HOURS = UcapTables.tightHours();
    public static final RecordTable<GivenFactor> FACTORS = UcapTables.factors();
    public static final RecordTable<StorageHour> STORAGE_HOURS = UcapTables.storageHours();
    public static final RecordTable<Dispatch> DISPATCHES = UcapTables.performance();
    public static final RecordTable<Requirement> REQUIREMENTS = UcapTables.requirements();

    public static final RecordTable<BackstopDay> BACKSTOP = BackstopTables.designations();
    public static final RecordTable<Adjustment> ADJUSTMENTS = BackstopTables.adjustments();
    public static final RecordTable<EnergyInterval> INTERVALS = EnergyTables.intervals();
    public static final RecordTable<BidFiling> DEFAULT_BIDS = EnergyTables.defaultBids();
    public static final RecordTable<Metered> METERED = EnergyTables.metered();

    /** The tables that calculations take as plain lists, through {@link Records}. */
    static final List<RecordTable<?>> LISTS = List.of(
            STATEMENT,
            LOAD_SHARES,
            SCENARIOS,
            NEEDS,
            LSE_SHARES,
            CONTRACTS,
            LSE_LOAD,
            USE_LIMITS,
            AVAILABILITY_HISTORY,
            PRICES,
            GAS,
            ALLOWANCES,
            SUPPLY,
            TIGHT_HOURS,
            FACTORS,
            STORAGE_HOURS,
            DISPATCHES,
            REQUIREMENTS,
            BACKSTOP,
            ADJUSTMENTS,
            INTERVALS,
            DEFAULT_BIDS,
            METERED);

    /** The tables whose rows are kept as records. */
    public static final List<RecordTable<?>> RECORDS = Stream.concat(
                    Stream.<RecordTable<?>>of(
                            SHOWINGS, OUTAGES, SUBSTITUTIONS, RESOURCES, WAIVERS, RULES, LOAD, OUTAGE_REPORT),
                    LISTS.stream())
            .toList();

    private static final List<TableReader> READERS = Stream.<List<? extends TableReader>>of(
                    List.of(HOURLY, BIDS), RECORDS, List.of(new PublicBids(), new TodaysOutlook(), new OasisPrices()))
            .<TableReader>flatMap(List::stream)
            .toList();

    private Tables() {}

    public static List<Layout> layouts() {
        return READERS.stream().map(TableReader::layout).toList();
    }

    /** One resource's records that touch a month, as the tables they would be exported to. Empty ones are left out. */
    public static List<ResultTable> of(ResourceRecords records, YearMonth month) {

        return Stream.of(
                        HOURLY.write(List.of(records), each -> each.hourly().in(month).byDay().entrySet().stream()),
                        BIDS.write(List.of(records), each -> each.bids().in(month).byDay().entrySet().stream()),
                        SHOWINGS.write(records.showings().stream()
                                .filter(showing -> showing.touches(month))
                                .toList()),
                        OUTAGES.write(records.outages().in(month)),
                        SUBSTITUTIONS.write(records.substitutions().stream()
                                .filter(moved -> moved.touches(month))
                                .toList()),
                        RESOURCES.write(Stream.ofNullable(records.resource()).toList()),
                        WAIVERS.write(records.waivers().stream()
                                .filter(waiver -> YearMonth.from(waiver.date()).equals(month))
                                .toList()))
                .filter(table -> table.rows().get().findAny().isPresent())
                .toList();
    }

    /** The tables that users fill in themselves. */
    public static List<TableReader> own() {
        return READERS.stream().filter(reader -> !reader.layout().foreign()).toList();
    }

    static TableReader readerOf(Layout layout) {
        return READERS.stream()
                .filter(reader -> reader.layout().equals(layout))
                .findFirst()
                .orElseThrow();
    }

    static String names() {
        return Text.some(layouts().stream().map(Layout::name).toList(), 7) + "; the template command lists them";
    }
}
