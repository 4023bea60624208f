package raworkbench.tools;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.format.DateTimeFormatter;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;

/**
 * The files of the coordinator's walk-through: three units' July and August 2026, in three drops and in layouts that are
 * not ours. The statements are worked out here from the tariff's formula, and not by the program.
 */
final class OwnFilesSample extends SampleFiles {
    private static final String RIVER = "DEMO_RIVER_1";
    private static final String MESA = "DEMO_MESA_1";
    private static final String COAST = "DEMO_COAST_1";
    private static final Map<String, Integer> MW = Map.of(RIVER, 48, MESA, 100, COAST, 30);
    private static final List<String> UNITS = List.of(RIVER, MESA, COAST);
    private static final DateTimeFormatter US = DateTimeFormatter.ofPattern("M/d/uuuu");
    private static final String STATEMENT = MADE_UP
            + "resource_id,month,product,charge_code,amount_usd,obligation_mw,availability_pct,version,published\n";
    /** July 2026 has 23 weekdays, and Friday the 3rd is a holiday. */
    private static final int JULY_DAYS = 22;

    private static final int AUGUST_DAYS = 21;

    private record Ticket(int id, String unit, int month, int from, int back, int mw, String state) {
        int takes(String of, LocalDate day) {
            return unit.equals(of)
                            && !state.equals("Cancelled")
                            && day.getMonthValue() == month
                            && day.getDayOfMonth() >= from
                            && day.getDayOfMonth() < back
                    ? mw
                    : 0;
        }
    }

    private static final List<Ticket> TICKETS = List.of(
            new Ticket(7001, RIVER, 7, 7, 8, 48, "Closed"),
            new Ticket(7002, RIVER, 7, 14, 16, 48, "Cancelled"),
            new Ticket(7003, RIVER, 7, 21, 22, 48, "Closed"),
            new Ticket(7004, MESA, 7, 13, 18, 50, "Closed"),
            new Ticket(7005, COAST, 7, 28, 29, 30, "Closed"),
            new Ticket(7006, COAST, 8, 4, 5, 30, "Closed"),
            new Ticket(7007, RIVER, 8, 6, 7, 48, "Closed"),
            new Ticket(7008, MESA, 8, 10, 22, 100, "Active"),
            new Ticket(7009, RIVER, 8, 26, 27, 48, "Closed"));

    private OwnFilesSample() {}

    static Map<String, StringBuilder> generate() {
        OwnFilesSample sample = new OwnFilesSample();
        sample.july();
        sample.august();
        sample.october();
        return sample.files;
    }

    /** CAISO has ticket 7003 a day too long. */
    private void july() {
        StringBuilder units = file("own-files/units", MADE_UP + "resource_id,pmax_mw,owner\n");
        UNITS.forEach(
                unit -> row(units, unit, MW.get(unit), unit.equals(MESA) ? "Demo Mesa Power" : "Demo Valley Energy"));
        supplyPlan("own-files/supply-plan", 7);
        outageLog("own-files/outage-log", 7001, 7005);
        bids("own-files/desk-bids", 7, 1, 31);
        julyStatement("own-files/statement", 3, "T+9B", "2026-08-13");
    }

    private void august() {
        supplyPlan("own-files-august/supply-plan-08", 8);
        outageLog("own-files-august/outage-log-08a", 7006, 7008);
        bids("own-files-august/desk-bids-08a", 8, 1, 13);
    }

    /** The substitute was bought for six assessed days, which leaves four lost. July is restated as our records have it. */
    private void october() {
        bids("own-files-october/desk-bids-08b", 8, 14, 31);
        outageLog("own-files-october/outage-log-08b", 7009, 7009);
        StringBuilder statement = file("own-files-october/statement-08", STATEMENT);
        line(statement, RIVER, "2026-08", AUGUST_DAYS, 2, AUGUST_DAYS, "T+9B", "2026-09-14");
        line(statement, MESA, "2026-08", AUGUST_DAYS - 6, 4, AUGUST_DAYS, "T+9B", "2026-09-14");
        julyStatement("own-files-october/statement-07-restated", 2, "T+70B", "2026-10-28");
    }

    private void supplyPlan(String name, int month) {
        StringBuilder plan = file(
                name,
                MADE_UP
                        + "Resource ID,LSE,Contract ID,Local RA Capacity (MW),System RA Capacity (MW),Effective Start Date,Effective End Date\n");
        String dates = month + "/1/2026," + month + "/31/2026";
        row(plan, RIVER, "DEMO_CITY", "C-101", 0, 48, dates);
        row(plan, MESA, "DEMO_CITY", "C-102", 0, 60, dates);
        row(plan, MESA, "DEMO_COUNTY", "C-201", 40, 0, dates);
        row(plan, COAST, "DEMO_COUNTY", "C-202", 30, 0, dates);
    }

    private void outageLog(String name, int first, int last) {
        StringBuilder log = file(name, MADE_UP + "Ticket,Plant,Out from,Back at,Derate (MW),Kind,State\n");
        TICKETS.stream()
                .filter(ticket -> ticket.id() >= first && ticket.id() <= last)
                .forEach(ticket -> row(
                        log,
                        ticket.id(),
                        ticket.unit(),
                        ticket.month() + "/" + ticket.from() + "/2026 00:00",
                        ticket.month() + "/" + ticket.back() + "/2026 00:00",
                        ticket.mw(),
                        "Forced",
                        ticket.state()));
    }

    private void bids(String name, int month, int first, int last) {
        StringBuilder bids = file(
                name,
                MADE_UP + "Unit,Flow Date,Market,Type"
                        + IntStream.rangeClosed(1, 24)
                                .mapToObj(hour -> ",HE" + hour)
                                .collect(joining()) + "\n");
        for (String unit : UNITS) {
            for (int day = first; day <= last; day++) {
                LocalDate date = LocalDate.of(2026, month, day);
                int left = MW.get(unit)
                        - TICKETS.stream()
                                .mapToInt(ticket -> ticket.takes(unit, date))
                                .sum();
                for (String market : List.of("DAM", "RTM")) {
                    row(bids, unit, US.format(date), market, "Economic" + ("," + left).repeat(24));
                }
            }
        }
    }

    private void julyStatement(String name, int riverLost, String version, String published) {
        StringBuilder statement = file(name, STATEMENT);
        line(statement, RIVER, "2026-07", JULY_DAYS, riverLost, JULY_DAYS, version, published);
        line(statement, MESA, "2026-07", JULY_DAYS, 2.5, JULY_DAYS, version, published);
    }

    private static void line(
            StringBuilder statement,
            String unit,
            String month,
            int daysOwed,
            double daysLost,
            int days,
            String version,
            String published) {
        double obligation = MW.get(unit) * (double) daysOwed / days;
        double availability = 1 - daysLost / daysOwed;
        row(
                statement,
                unit,
                month,
                "generic",
                8830,
                String.format(
                        Locale.ROOT,
                        "%.2f,%.2f,%.2f",
                        obligation * (0.945 - availability) * 4404,
                        obligation,
                        100 * availability),
                version,
                published);
    }
}
