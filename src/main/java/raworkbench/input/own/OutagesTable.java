package raworkbench.input.own;

import static raworkbench.input.own.SharedColumns.END;
import static raworkbench.input.own.SharedColumns.RESOURCE;
import static raworkbench.input.own.SharedColumns.START;

import java.time.Instant;
import java.util.List;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** The user's own outages. Rows without an ID add up. */
public final class OutagesTable {

    private OutagesTable() {}

    public static RecordTable<Outage> declare() {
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
}
