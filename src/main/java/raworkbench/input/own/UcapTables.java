package raworkbench.input.own;

import java.time.Instant;
import java.util.List;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.GridEvent;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Row;
import raworkbench.table.value.Stamp;
import raworkbench.ucap.SeasonKind;
import raworkbench.ucap.cushion.GivenSupply;
import raworkbench.ucap.cushion.MarkedHour;
import raworkbench.ucap.factor.Dispatch;
import raworkbench.ucap.factor.GivenFactor;
import raworkbench.ucap.factor.StorageHour;
import raworkbench.ucap.value.Requirement;

/** The tables of unforced capacity. */
public final class UcapTables {
    public static final RecordTable<GivenSupply> SUPPLY = supply();
    public static final RecordTable<MarkedHour> TIGHT_HOURS = tightHours();
    public static final RecordTable<GridEvent> EVENTS = events();
    public static final RecordTable<GivenFactor> FACTORS = factors();
    public static final RecordTable<StorageHour> STORAGE_HOURS = storageHours();
    public static final RecordTable<Dispatch> DISPATCHES = performance();
    public static final RecordTable<Requirement> REQUIREMENTS = requirements();
    public static final List<RecordTable<?>> ALL =
            List.of(SUPPLY, TIGHT_HOURS, EVENTS, FACTORS, STORAGE_HOURS, DISPATCHES, REQUIREMENTS);

    private UcapTables() {}

    private static RecordTable<GivenSupply> supply() {
        Declaration<GivenSupply> table = new Declaration<>("daily supply");
        Column date = table.add(SharedColumns.TRADE_DATE, GivenSupply::date);
        Column shown = table.number("shown_ra_mw", GivenSupply::shownMw);
        Column planned = table.optional(table.number("planned_outage_mw", GivenSupply::plannedMw));
        Column forced = table.optional(table.number("forced_outage_mw", GivenSupply::forcedMw));
        Column reserves = table.optional(table.number("reserves_mw", GivenSupply::reservesMw));
        return table.table(
                day -> "supply",
                GivenSupply::date,
                row -> new GivenSupply(
                        row.date(date),
                        Mw.value(row.mw(shown)),
                        row.optionalMw(planned),
                        row.optionalMw(forced),
                        row.optionalMw(reserves)));
    }

    /** The table prepared for the CPUC is read as published. It has 24 rows on every day. */
    private static RecordTable<MarkedHour> tightHours() {
        Declaration<MarkedHour> table = new Declaration<>("tight hours");
        Column start = table.add(SharedColumns.START, MarkedHour::start);
        Column tight = table.text("tight", MarkedHour::tight, "demand_hour").offeringYesOrNo();
        table.results(
                "cushion_mw", "shown_ra_mw", "planned_outage_mw", "forced_outage_mw", "net_load_mw", "reserves_mw");

        table.skip(row -> {
            Stamp stamp = row.stamp(start);
            return row.isBad() || (stamp.offset() == null && Pacific.isSkipped(stamp.clock()));
        });
        return table.table(
                hour -> "tight hours",
                MarkedHour::start,
                row -> new MarkedHour(hourStart(row, start, ""), row.yes(tight)));
    }

    private static RecordTable<GivenFactor> factors() {
        Declaration<GivenFactor> table = new Declaration<>("availability factors");
        Column id = table.add(SharedColumns.RESOURCE, GivenFactor::resourceId);
        Column season = table.text("season", GivenFactor::season).offering(SeasonKind.values());
        Column year = table.add(SharedColumns.YEAR, GivenFactor::year);
        Column saaf = table.number("saaf", GivenFactor::saaf);
        Column nqc = table.optional(table.number("nqc_mw", GivenFactor::nqcMw));

        return table.table(
                GivenFactor::resourceId, each -> List.of(each.resourceId(), each.season(), each.year()), row -> {
                    row.require(!row.isBlank(season), season, "peak or off-peak");
                    // A resource with no NQC has no factor.
                    boolean none = row.isBlank(saaf) && !row.isBlank(nqc) && row.isBlankOrZero(nqc);
                    return new GivenFactor(
                            row.identifier(id),
                            row.choice(season, SeasonKind.PEAK),
                            row.year(year),
                            none ? null : row.number(saaf, 0, 1),
                            row.optionalMw(nqc));
                });
    }

    private static RecordTable<StorageHour> storageHours() {
        Declaration<StorageHour> table = new Declaration<>("storage hours");
        Column id = table.add(SharedColumns.RESOURCE, StorageHour::resourceId);
        Column start = table.add(SharedColumns.START, StorageHour::start);
        Column least = table.optional(table.number("min_soc_mwh", StorageHour::minSoc));
        Column most = table.optional(table.number("max_soc_mwh", StorageHour::maxSoc));
        Column low = table.optional(table.number("bid_low_mw", StorageHour::bidLow));
        Column high = table.optional(table.number("bid_high_mw", StorageHour::bidHigh));
        table.needsOneOf(least, most, low, high);
        return table.table(StorageHour::resourceId, each -> List.of(each.resourceId(), each.start()), row -> {
            StorageHour hour = new StorageHour(
                    row.identifier(id),
                    hourStart(row, start, row.text(id)),
                    row.optionalMw(least),
                    row.optionalMw(most),
                    row.optionalNumber(low, -Mw.LARGEST, 0),
                    row.optionalMw(high));
            row.require(
                    hour.minSoc() == null || hour.maxSoc() == null || hour.minSoc() <= hour.maxSoc(),
                    least,
                    "no more than max_soc_mwh");
            return hour;
        });
    }

    private static RecordTable<Dispatch> performance() {
        Declaration<Dispatch> table = new Declaration<>("dispatch performance");
        Column id = table.add(SharedColumns.RESOURCE, Dispatch::resourceId);
        Column time = table.date("time", Dispatch::time, "timestamp");
        Column dispatched = table.number("dispatched_mw", Dispatch::dispatchedMw);
        Column delivered = table.number("delivered_mw", Dispatch::deliveredMw);
        return table.table(
                Dispatch::resourceId,
                each -> List.of(each.resourceId(), each.time()),
                row -> new Dispatch(
                        row.identifier(id),
                        row.instantIn(time, row.text(id)),
                        Mw.value(row.mw(dispatched)),
                        Mw.value(row.mw(delivered))));
    }

    private static RecordTable<Requirement> requirements() {
        Declaration<Requirement> table = new Declaration<>("lse requirements");
        Column lse = table.add(SharedColumns.LSE, Requirement::lseId);
        Column month = table.date("month", Requirement::month);
        Column nqc = table.number("requirement_mw", Requirement::nqcMw);
        Column ucap = table.optional(table.number("ucap_requirement_mw", Requirement::ucapMw));
        return table.table(
                Requirement::lseId,
                each -> List.of(each.lseId(), each.month()),
                row -> new Requirement(
                        row.identifier(lse), row.month(month), Mw.value(row.mw(nqc)), row.optionalMw(ucap)));
    }

    private static Instant hourStart(Row row, Column column, String series) {
        Instant start = row.instantIn(column, series);
        row.require(start.getEpochSecond() % TradingDay.SECONDS_PER_HOUR == 0, column, "the start of an hour");
        return start;
    }

    /** Any export of outages has a start and an end too, so this table is known by having no room for a resource and its MW. */
    private static RecordTable<GridEvent> events() {
        Declaration<GridEvent> table = new Declaration<>("events");
        Column start = table.add(SharedColumns.START, GridEvent::start);
        table.add(SharedColumns.END, GridEvent::end);
        Column kind = table.optional(table.text("kind", GridEvent::kind));
        table.hasOneOtherColumnAtMost();
        return table.table(event -> "events", event -> event, row -> {
            Instant from = row.instant(start);
            return new GridEvent(from, SharedColumns.end(row, from), row.text(kind));
        });
    }
}
