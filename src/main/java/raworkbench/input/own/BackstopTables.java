package raworkbench.input.own;

import java.util.List;
import raworkbench.backstop.Adjustment;
import raworkbench.backstop.BackstopDay;
import raworkbench.backstop.Side;
import raworkbench.core.Mw;
import raworkbench.core.statement.ChargeCode;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;
import raworkbench.table.Row;

/** The tables of outage backstop capacity. */
public final class BackstopTables {
    public static final RecordTable<BackstopDay> BACKSTOP = designations();
    public static final RecordTable<Adjustment> ADJUSTMENTS = adjustments();
    public static final List<RecordTable<?>> ALL = List.of(BACKSTOP, ADJUSTMENTS);

    private BackstopTables() {}

    private static RecordTable<BackstopDay> designations() {
        Declaration<BackstopDay> table = new Declaration<>("backstop");
        Column supplier = table.text("supplier_ba_id", BackstopDay::supplierBaId);
        Column resource = table.add(SharedColumns.RESOURCE, BackstopDay::resourceId);
        Column lse = table.text("short_ba_id", BackstopDay::shortBaId);
        Column udc = table.text("udc_id", BackstopDay::udcId);
        Column start = table.date("period_start", BackstopDay::periodStart);
        Column end = table.date("period_end", BackstopDay::periodEnd);
        Column date = table.add(SharedColumns.TRADE_DATE, BackstopDay::date);
        Column mw = table.add(SharedColumns.MW, BackstopDay::mw);
        Column outage = table.optional(table.number("outage_mw", BackstopDay::outageMw));
        Column replaced = table.optional(table.text("replaced_resource_id", BackstopDay::replacedResourceId));
        table.ask(BackstopDay::overlaps);
        return table.table(
                BackstopDay::resourceId,
                day -> List.of(
                        day.supplierBaId(),
                        day.resourceId(),
                        day.shortBaId(),
                        day.udcId(),
                        day.period(),
                        day.date(),
                        day.replacedResourceId()),
                row -> {
                    BackstopDay day = new BackstopDay(
                            row.serial(supplier),
                            row.identifier(resource),
                            row.serial(lse),
                            row.identifier(udc),
                            row.date(start),
                            row.date(end),
                            row.date(date),
                            Mw.value(row.mw(mw)),
                            row.isBlank(outage) ? 0 : Mw.value(row.mw(outage)),
                            row.text(replaced));
                    row.require(
                            !day.date().isBefore(day.periodStart())
                                    && !day.date().isAfter(day.periodEnd()),
                            date,
                            "a day from period_start to period_end");
                    return day;
                });
    }

    private static RecordTable<Adjustment> adjustments() {
        Declaration<Adjustment> table = new Declaration<>("adjustments");
        Column ba = table.text("ba_id", Adjustment::baId);
        Column ptb = table.text("ptb_id", Adjustment::ptbId);
        Column date = table.add(SharedColumns.TRADE_DATE, Adjustment::date);
        Column amount = table.number("amount_usd", Adjustment::amount, "amount");
        Column code = table.optional(
                        table.number("charge_code", each -> each.side().code().number()))
                .offering(ChargeCode.BACKSTOP_PAYMENT.toString(), ChargeCode.BACKSTOP_CHARGE.toString());
        return table.table(
                Adjustment::baId,
                each -> List.of(each.baId(), each.ptbId(), each.date(), each.side()),
                row -> new Adjustment(
                        row.serial(ba), row.serial(ptb), row.date(date), row.money(amount), side(row, code)));
    }

    private static Side side(Row row, Column code) {
        int payment = ChargeCode.BACKSTOP_PAYMENT.number();
        int charge = ChargeCode.BACKSTOP_CHARGE.number();
        return !row.isBlank(code) && row.whole(code, payment, charge) == payment ? Side.PAYMENT : Side.CHARGE;
    }
}
