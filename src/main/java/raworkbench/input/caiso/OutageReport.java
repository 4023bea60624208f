package raworkbench.input.caiso;

import static java.util.Objects.requireNonNull;

import java.util.List;
import raworkbench.core.NoticeKind;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.input.record.Declaration;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.ReportOrder;
import raworkbench.input.record.TableReader;
import raworkbench.input.record.TimeColumn;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Table;

/** The daily report of curtailed and non-operational generators. It is put in order here, and {@link OutageHistory} settles its repeats. */
public final class OutageReport {
    static final Column MRID = Column.text("OUTAGE MRID");
    static final Column NAME = Column.text("RESOURCE NAME");
    static final Column RESOURCE = Column.text("RESOURCE ID");
    static final Column TYPE = Column.text("OUTAGE TYPE");
    static final Column NATURE = Column.text("NATURE OF WORK");
    static final TimeColumn START = TimeColumn.of("CURTAILMENT START DATE TIME", "Curtailment Start Time");
    static final TimeColumn END = TimeColumn.of("CURTAILMENT END DATE TIME", "Curtailment End Time");
    static final Column CURTAILMENT = Column.number("CURTAILMENT MW");
    static final Column PMAX = Column.number("RESOURCE PMAX MW");
    static final Column NQC = Column.number("NET QUALIFYING CAPACITY MW");

    static final Column BAA = Column.text("BAA");

    /** The morning report has the same title, but only each resource's MW at one moment. It is known so that it can be named. */
    public static final Layout MORNING = Layout.of(
            "morning report",
            List.of(
                    RESOURCE,
                    TYPE,
                    Column.number("Capacity (MW)"),
                    Column.number("Curtailed (MW)"),
                    Column.text("Zone Name")));

    private OutageReport() {}

    public static RecordTable<Outage> declare() {
        Declaration<Outage> table = new Declaration<>("outage report");
        table.add(MRID, Outage::outageId);
        table.optional(table.add(NAME, each -> ratingOf(each).name()));
        table.add(RESOURCE, Outage::resourceId);
        table.add(TYPE, each -> each.type().name());
        table.add(NATURE, Outage::natureOfWork);
        table.time(START, Outage::start);
        table.time(END, Outage::end);
        table.mw(CURTAILMENT, Outage::curtailment);
        table.optional(table.mw(PMAX, each -> ratingOf(each).pmax()));
        table.optional(table.mw(NQC, each -> ratingOf(each).nqc()));
        table.optional(table.add(ReportDates.TRADE_DATE, each -> ratingOf(each).reportDate()));
        table.alsoReads(BAA, ReportDates.REPORT_DATE, ReportDates.PUBLISHED.pacific(), ReportDates.PUBLISHED.gmt());
        table.published();
        table.resolveBy(ReportOrder::resolve);
        return table.tableOfFiles(Outage::resourceId, each -> null, OutageReport::read);
    }

    private static Outage.Rating ratingOf(Outage outage) {
        return requireNonNull(outage.rating());
    }

    private static long read(RecordTable<Outage> into, Table table, TableReader.Context context) {
        long rows = new OutageRows(into, table, context).read();
        if (rows == 0) {
            context.problems()
                    .notice(
                            NoticeKind.EMPTY_TABLE.about(
                                    table.subject(),
                                    "it lists no outage at all, so it is not taken to end those that an earlier report left open."));
        }
        return rows;
    }
}
