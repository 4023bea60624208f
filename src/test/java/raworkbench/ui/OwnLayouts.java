package raworkbench.ui;

import java.time.YearMonth;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.stream.IntStream;

/** Made-up records of one unit, laid out as a coordinator's systems might write them. */
final class OwnLayouts {
    static final YearMonth JULY = YearMonth.of(2026, 7);
    private static final DateTimeFormatter DATE = DateTimeFormatter.ofPattern("M/d/uuuu");

    private OwnLayouts() {}

    /** A supply plan of 48 MW, with system and local capacity across. */
    static String plan(YearMonth month) {
        return "Resource ID in CAISO Master File,Local RA Capacity (MW 00.00 No Rounding),System RA Capacity (MW 00.00 No Rounding),"
                + "RA Capacity Effective Start Date (mm/dd/yyyy hh:mm:ss),RA Capacity Effective End Date (mm/dd/yyyy hh:mm:ss),SCID of Load Serving Entity\r\n"
                + "RIVER_2_UNIT1,0,48,"
                + DateTimeFormatter.ofPattern("MM/dd/uuuu").format(month.atDay(1)) + " 00:00:00,"
                + DateTimeFormatter.ofPattern("MM/dd/uuuu").format(month.atEndOfMonth()) + " 23:59:59,LSEA\r\n";
    }

    /** Bids of 48 MW with the hours across, and of none on some days. */
    static String wideBids(YearMonth month, Integer... daysOut) {
        StringBuilder text = new StringBuilder("Unit,Flow Date,Market,Type");
        IntStream.rangeClosed(1, 24).forEach(hour -> text.append(",HE").append(hour));
        for (int day = 1; day <= month.lengthOfMonth(); day++) {
            for (String market : List.of("DAM", "RTM")) {
                text.append("\r\nRIVER_2_UNIT1,")
                        .append(DATE.format(month.atDay(day)))
                        .append(',')
                        .append(market)
                        .append(",Economic")
                        .append((List.of(daysOut).contains(day) ? ",0" : ",48").repeat(24));
            }
        }
        return text + "\r\n";
    }

    /** Bids of 48 MW in every hour, in one column. */
    static String longBids(YearMonth month) {
        StringBuilder text = new StringBuilder("Resource,Date,HE,Bid MW\r\n");
        for (int day = 1; day <= month.lengthOfMonth(); day++) {
            for (int hour = 1; hour <= 24; hour++) {
                text.append("RIVER_2_UNIT1,")
                        .append(DATE.format(month.atDay(day)))
                        .append(',')
                        .append(hour)
                        .append(",48\r\n");
            }
        }
        return text.toString();
    }

    /** An outage log under a title, with words of its own and a cancelled row. */
    static String outageLog() {
        return """
Outage log for July
Ticket,Plant,Out from,Back at,Derate (MW),Kind,State
7001,RIVER_2_UNIT1,7/7/2026 00:00,7/8/2026 00:00,48,Fault,Closed
7002,RIVER_2_UNIT1,7/14/2026 00:00,7/16/2026 00:00,48,Forced,Cancelled
7003,RIVER_2_UNIT1,7/21/2026 00:00,7/22/2026 00:00,48,Forced,Closed
""";
    }
}
