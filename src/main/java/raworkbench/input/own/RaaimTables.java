package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.END;
import static raworkbench.input.own.SharedColumns.MARKET;
import static raworkbench.input.own.SharedColumns.MW;
import static raworkbench.input.own.SharedColumns.PRODUCT;
import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.START;
import static raworkbench.input.own.SharedColumns.TRADE_DATE;

import java.time.Instant;
import java.time.LocalDate;
import java.util.List;
import raworkbench.core.Market;
import raworkbench.core.Mw;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.MonthlyCapacity;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.raaim.pool.LoadShare;
import raworkbench.table.Column;

/** The tables of RAAIM whose rows are each read alone. */
public final class RaaimTables {
    private RaaimTables() {}

    /** Capacity shown, by product and span of days. Rows add up. */
    public static RecordTable<Showing> showings() {
        Declaration<Showing> table = new Declaration<>("showings");
        table.add(RESOURCE, Showing::resourceId);
        table.add(PRODUCT, each -> each.capacity().id());
        Column start = table.date("start_date", Showing::start, "effective_start_date");
        Column end = table.date("end_date", Showing::end, "effective_end_date");
        table.mw(MW, Showing::mw);
        Column cpmPrice = table.optional(table.number("cpm_price", Showing::cpmPrice));
        Column lse = table.optional(table.add(SharedColumns.LSE, Showing::lseId));
        Column contract = table.optional(table.text("contract_id", Showing::contractId, "contract", "contract_number"));
        Column exempt = table.flag("exempt", Showing::exempt, SharedColumns.exemptAliases());
        return table.table(Showing::resourceId, row -> {
            Showing showing = new Showing(
                    row.identifier(RESOURCE),
                    SharedColumns.capacity(row),
                    row.date(start),
                    row.date(end),
                    row.mw(MW),
                    row.optionalNumber(cpmPrice, 0, 1000),
                    row.isBlank(lse) ? "" : row.identifier(lse),
                    row.text(contract),
                    row.isYes(exempt));
            row.require(!showing.end().isBefore(showing.start()), end, "a date that is not before start_date");
            return showing;
        });
    }

    /** The user's own outages. Rows without an ID add up. */
    public static RecordTable<Outage> outages() {
        Declaration<Outage> table = new Declaration<>("outages");
        table.add(RESOURCE, Outage::resourceId);
        table.add(START, Outage::start);
        table.add(END, Outage::end);
        Column curtailment = table.mw(Column.number("curtailment_mw"), Outage::curtailment);
        Column id = table.optional(table.text("outage_id", Outage::outageId, "outage_mrid", "mrid"));
        Column type = table.optional(table.text("type", Outage::type, "outage_type"))
                .offering("forced", "planned", "urgent", "opportunity");
        Column nature = table.optional(table.text("nature_of_work", Outage::natureOfWork));
        Column exempt = table.optional(table.text("exempt", Outage::exempt, SharedColumns.exemptAliases()))
                .offeringYesOrNo();
        Column ucapExempt = table.flag("ucap_exempt", Outage::ucapExempt);
        Column reported = table.optional(table.date("reported_at", Outage::reportedAt));
        return table.table(
                Outage::resourceId,
                each -> each.outageId().isEmpty() ? null : List.of(each.resourceId(), each.outageId(), each.start()),
                row -> {
                    String resource = row.identifier(RESOURCE);
                    Instant start = row.instant(START);
                    return new Outage(
                            resource,
                            row.text(id),
                            start,
                            row.isBlank(END) ? null : SharedColumns.end(row, start),
                            row.mw(curtailment),
                            SharedColumns.outageType(row, type),
                            row.text(nature),
                            row.optional(exempt, row::yes),
                            row.isYes(ucapExempt),
                            row.optional(reported, row::instant),
                            null);
                });
    }

    /** Obligations moved to substitutes. Rows add up. */
    public static RecordTable<Substitution> substitutions() {
        Declaration<Substitution> table = new Declaration<>("substitutions");
        table.add(RESOURCE, Substitution::resourceId);
        Column substitute =
                table.text("substitute_id", Substitution::substituteId, "substitute", "substitute_resource_id");
        table.add(PRODUCT, each -> each.capacity().id());
        table.add(START, Substitution::start);
        table.add(END, Substitution::end);
        table.mw(MW, Substitution::mw);
        table.optional(
                table.add(MARKET, each -> each.markets().size() > 1 ? "both" : SharedColumns.text(each.markets())));
        Column approved = table.optional(table.date("approved_at", Substitution::approvedAt));
        return table.table(Substitution::resourceId, row -> {
            String resourceId = row.identifier(RESOURCE);
            String substituteId = row.identifier(substitute);
            Capacity capacity = SharedColumns.capacity(row);
            Instant start = row.instant(START);
            Substitution moved = new Substitution(
                    resourceId,
                    substituteId,
                    capacity,
                    start,
                    SharedColumns.end(row, start),
                    row.mw(MW),
                    row.isBlank(MARKET) ? List.of() : SharedColumns.markets(row, MARKET),
                    row.optional(approved, row::instant));
            row.require(!substituteId.equals(resourceId), substitute, "a resource other than resource_id");
            return moved;
        });
    }

    /** Days on which a resource has no obligation in one market. */
    public static RecordTable<Waiver> waivers() {
        Declaration<Waiver> table = new Declaration<>("market waivers");
        table.add(RESOURCE, Waiver::resourceId);
        table.add(TRADE_DATE, Waiver::date);
        Column waived =
                table.text("waived_market", each -> each.market().name()).offering("DA", "RT");
        return table.table(Waiver::resourceId, each -> each, row -> {
            String resource = row.identifier(RESOURCE);
            LocalDate date = row.date(TRADE_DATE);
            List<Market> markets = SharedColumns.markets(row, waived);
            row.require(markets.size() == 1, waived, "DA or RT");
            return new Waiver(resource, date, markets.get(0));
        });
    }

    /** What each resource qualifies for, a row for each month. */
    public static RecordTable<MonthlyCapacity> monthlyCapacity() {
        Declaration<MonthlyCapacity> table = new Declaration<>("monthly capacity");
        Column id = table.add(RESOURCE, MonthlyCapacity::resourceId);
        Column month = table.date("month", MonthlyCapacity::month, "trade_month");
        Column nqc = table.mw(Column.number("nqc_mw"), MonthlyCapacity::nqc);
        Column efc = table.optional(table.mw(Column.number("efc_mw"), MonthlyCapacity::efc));
        Column elcc = table.optional(table.number("elcc_pct", MonthlyCapacity::elccPct));
        return table.table(
                MonthlyCapacity::resourceId,
                each -> List.of(each.resourceId(), each.month()),
                row -> new MonthlyCapacity(
                        row.identifier(id),
                        row.month(month),
                        row.mw(nqc),
                        row.optional(efc, row::mw),
                        row.optional(elcc, row::percent)));
    }

    /** Each LSE's load and flexible obligation in a year. */
    public static RecordTable<LoadShare> loadShares() {
        Declaration<LoadShare> table = new Declaration<>("load shares");
        Column lse = table.add(SharedColumns.LSE, LoadShare::lseId);
        Column year = table.add(SharedColumns.YEAR, each -> Integer.toString(each.year()));
        Column load = table.number("load_mwh", LoadShare::loadMwh);
        Column obligation = table.number("flexible_obligation_mw", LoadShare::flexibleObligationMw);
        return table.table(
                LoadShare::lseId,
                each -> List.of(each.lseId(), each.year()),
                row -> new LoadShare(
                        row.identifier(lse), row.year(year), row.number(load, 0, 1e10), Mw.value(row.mw(obligation))));
    }
}
