package raworkbench.input.caiso;

import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.TreeSet;
import org.flywaydb.core.api.callback.Context;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.input.load.OtherAreas;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Row;
import raworkbench.table.Table;

/** An OASIS report as XML. All reports have the same elements, so each row's data item says what it holds. */
public final class OasisXml implements TableReader {
    private static final Column ITEM = Column.text("DATA_ITEM");
    private static final Column START = Column.date("INTERVAL_START_GMT");
    private static final Column VALUE = Column.number("VALUE");
    private static final Column MARKET = Column.text("MKT_TYPE");
    private static final Column NAME = Column.text("RESOURCE_NAME");
    private static final Column REPORT = Column.text("REPORT");
    private static final OasisLoad.Columns LOAD = new OasisLoad.Columns(START, MARKET, VALUE, NAME);
    private static final Layout LAYOUT = Layout.of(
                    "OASIS XML",
                    List.of(
                            ITEM,
                            START,
                            VALUE,
                            MARKET,
                            NAME,
                            REPORT,
                            OasisLoad.EXECUTION,
                            OasisLoad.HUB,
                            OasisLoad.TYPE),
                    NAME,
                    REPORT,
                    OasisLoad.EXECUTION,
                    OasisLoad.HUB,
                    OasisLoad.TYPE)
            .published();

    @Override
    public Layout layout() {
        return LAYOUT;
    }

    @Override
    public long read(Table table, Context context) {
        OtherAreas others = new OtherAreas();
        Set<String> unread = new TreeSet<>();
        boolean[] hasLmp = {false};
        long rows = table.read(context.problems(), context.progress(), row -> {
            String item = row.identifier(ITEM).toUpperCase(Locale.ROOT);
            if (item.equals("LMP_PRC")) {
                hasLmp[0] = true;
                OasisPrices.add(row, NAME, market(row), START, VALUE, context);
            } else if (item.startsWith("SYS_FCST_")) {
                OasisLoad.LOAD.add(row, LOAD, others, context);
            } else if (item.startsWith("RENEW_FCST_")) {
                OasisLoad.RENEWABLES.add(row, LOAD, others, context);
            } else {
                unread.add(item);
            }
        });
        others.report(table, context.problems());
        // An LMP comes with its parts, which nothing needs.
        unread.removeIf(item -> hasLmp[0] && item.startsWith("LMP_"));
        if (!unread.isEmpty()) {
            context.problems()
                    .notice(NoticeKind.ROWS_LEFT_OUT.about(
                            table.subject(),
                            "left out " + Text.some(unread, 4)
                                    + ". Of OASIS's XML, only LMPs, load, wind and solar are read."));
        }
        return rows;
    }

    /** Fifteen-minute prices are kept apart from five-minute ones, as they are in CSV. */
    private static String market(Row row) {
        return row.text(REPORT).equalsIgnoreCase("PRC_RTPD_LMP") ? "RTPD" : row.text(MARKET);
    }
}
