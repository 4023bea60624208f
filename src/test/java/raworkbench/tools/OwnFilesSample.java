package raworkbench.tools;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The files of the coordinator's walk-through: one unit's July 2026, in layouts that are not ours. */
final class OwnFilesSample extends SampleFiles {
    private static final String UNIT = "DEMO_RIVER_1";
    private static final int MW = 48;
    private static final Set<Integer> DAYS_OUT = Set.of(7, 21);

    /** July 2026 has 23 weekdays, and Friday the 3rd is a holiday. */
    private static final int ASSESSED_DAYS = 22;

    private OwnFilesSample() {}

    static Map<String, StringBuilder> generate() {
        OwnFilesSample sample = new OwnFilesSample();
        row(
                sample.file(
                        "own-files/supply-plan",
                        MADE_UP
                                + "Resource ID,Local RA Capacity (MW),System RA Capacity (MW),Effective Start Date,Effective End Date\n"),
                UNIT,
                0,
                MW,
                "7/1/2026",
                "7/31/2026");
        sample.bids();
        StringBuilder log =
                sample.file("own-files/outage-log", MADE_UP + "Ticket,Plant,Out from,Back at,Derate (MW),Kind,State\n");
        row(log, 7001, UNIT, "7/7/2026 00:00", "7/8/2026 00:00", MW, "Forced", "Closed");
        row(log, 7002, UNIT, "7/14/2026 00:00", "7/16/2026 00:00", MW, "Forced", "Cancelled");
        row(log, 7003, UNIT, "7/21/2026 00:00", "7/22/2026 00:00", MW, "Forced", "Closed");
        sample.statement();
        return sample.files;
    }

    private void bids() {
        StringBuilder bids = file(
                "own-files/desk-bids",
                MADE_UP + "Unit,Flow Date,Market,Type"
                        + IntStream.rangeClosed(1, 24)
                                .mapToObj(hour -> ",HE" + hour)
                                .collect(joining()) + "\n");
        for (int day = 1; day <= 31; day++) {
            for (String market : List.of("DAM", "RTM")) {
                row(
                        bids,
                        UNIT,
                        "7/" + day + "/2026",
                        market,
                        "Economic" + ("," + (DAYS_OUT.contains(day) ? 0 : MW)).repeat(24));
            }
        }
    }

    /** It is worked out as if the last outage had lasted a day longer. */
    private void statement() {
        double availability = 1 - (DAYS_OUT.size() + 1.0) / ASSESSED_DAYS;
        row(
                file(
                        "own-files/statement",
                        MADE_UP
                                + "resource_id,month,product,charge_code,amount_usd,obligation_mw,availability_pct,published\n"),
                UNIT,
                "2026-07",
                "generic",
                8830,
                String.format(Locale.ROOT, "%.2f,%d,%.2f", MW * (0.945 - availability) * 4404, MW, 100 * availability),
                "2026-08-13");
    }
}
