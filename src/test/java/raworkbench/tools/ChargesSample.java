package raworkbench.tools;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.Map;
import java.util.Random;

/** A made-up wind farm and steam unit around the rule change of 1 October 2016, and backstop around a price change. */
final class ChargesSample extends SampleFiles {
    private final Random random = new Random(SEED + 4);

    private ChargesSample() {}

    static Map<String, StringBuilder> generate() {
        ChargesSample sample = new ChargesSample();
        sample.backstop();
        sample.examples();
        sample.wind();
        sample.metered();
        sample.gasUnits();
        sample.statement();
        sample.yearEnd();
        return sample.files;
    }

    private void backstop() {
        StringBuilder days = file(
                "made-up-charges/backstop",
                MADE_UP
                        + "supplier_ba_id,resource_id,short_ba_id,udc_id,period_start,period_end,trade_date,mw,outage_mw,replaced_resource_id\n");
        designate(days, "DEMO_SC_1,DEMO_PEAKER,DEMO_LSE_CITY", 3, 20, 42.37, "DEMO_STEAM");
        designate(days, "DEMO_SC_1,DEMO_PEAKER,DEMO_LSE_COAST", 10, 24, 31.52, "DEMO_CHP");
        designate(days, "DEMO_SC_2,DEMO_HYDRO,DEMO_LSE_COAST", 14, 28, 55.13, "DEMO_COMBINED_CYCLE");
        designate(days, "DEMO_SC_2,DEMO_HYDRO,DEMO_LSE_VALLEY", 6, 17, 18.81, "DEMO_STEAM");
        file(
                "made-up-charges/adjustments",
                MADE_UP + "ba_id,ptb_id,trade_date,amount_usd\nDEMO_LSE_CITY,DEMO_PTB_1,2014-02-20,-1250.00\n");
    }

    private static void designate(StringBuilder days, String who, int first, int last, double mw, String replaced) {
        for (int day = first; day <= last; day++) {
            row(
                    days,
                    who,
                    "DEMO_UDC",
                    LocalDate.of(2014, 2, first),
                    LocalDate.of(2014, 2, last),
                    LocalDate.of(2014, 2, day),
                    mw,
                    day == first + 8 ? 15 : 0,
                    replaced);
        }
    }

    /** The 2016 filing's scenarios 2b and 4a, and its example of a deviation. The dates are made up. */
    private void examples() {
        file("made-up-charges/examples", """
     resource_id,interval_start,minutes,dispatch_mw,forecast_mw,bid,lmp,da_mw,persistent_deviation,default_bid
     FILING_2B,2016-10-03 00:00,60,50,50,-10,40,,,
     FILING_2B,2016-10-03 01:00,60,25,25,-10,40,,,
     FILING_4A,2016-10-03 00:00,60,50,50,-10,40,,,
     FILING_4A,2016-10-03 01:00,60,0,25,-10,-20,,,
     FILING_DEVIATION,2016-10-03 00:00,60,10,100,-1,5,100,yes,0
     """);
    }

    /** It bids −$10 and ramps at 1.5 MW a minute. Its forecast steps each hour, and midday prices fall below its bid. */
    private void wind() {
        StringBuilder intervals = file(
                "made-up-charges/energy-intervals",
                MADE_UP
                        + "resource_id,interval_start,dispatch_mw,forecast_mw,bid,lmp,ramp_mw_per_min,metered_mwh,persistent_deviation\n");
        double forecast = 70;
        double output = forecast;
        for (LocalDateTime hour = LocalDateTime.of(2016, 9, 27, 0, 0);
                hour.isBefore(LocalDateTime.of(2016, 10, 6, 0, 0));
                hour = hour.plusHours(1)) {
            forecast = Math.rint(Math.max(
                    5, Math.min(120, forecast + 0.2 * (65 - forecast) + 60 * (random.nextDouble() - 0.5))));
            double price =
                    32 + 25 * bump(hour.getHour(), 19, 2) - 75 * random.nextDouble() * bump(hour.getHour(), 12, 2.5);
            boolean deviates = random.nextInt(8) == 0 || price < -20;
            for (int minute = 0; minute < 60; minute += 5) {
                double lmp = Math.round(100 * (price + 2 * random.nextDouble())) / 100.0;
                double before = output;
                output += Math.max(-7.5, Math.min(7.5, (lmp < -10 ? 0 : forecast) - output));
                row(
                        intervals,
                        "DEMO_WIND",
                        hour.plusMinutes(minute),
                        output,
                        Math.round(forecast),
                        -10,
                        lmp,
                        1.5,
                        Math.round((before + output) / 24 * (96 + 8 * random.nextDouble())) / 100.0,
                        deviates ? "yes" : "");
            }
        }
        file("made-up-charges/default-bids", MADE_UP + """
     resource_id,variable_cost_usd,option,negotiated_usd
     DEMO_SOLAR,0,lmp,
     DEMO_STEAM,41.5,negotiated,44
     DEMO_WIND,2,lmp,
     """);
    }

    /** By the hour, with a minimum load of 60 MW. It is often told to back down, and sometimes fails to run. */
    private void metered() {
        StringBuilder metered = file(
                "made-up-charges/metered",
                MADE_UP
                        + "resource_id,interval_start,da_scheduled_mwh,da_min_load_mwh,expected_mwh,metered_mwh,regulation_mwh,tolerance_mwh,performance_tolerance_mwh,bid_cost_usd,revenue_usd,"
                        + "start_up_cost_usd,min_load_cost_usd,min_load_revenue_usd,performance_metric\n");
        for (LocalDateTime hour = LocalDateTime.of(2016, 9, 27, 0, 0);
                hour.isBefore(LocalDateTime.of(2016, 10, 6, 0, 0));
                hour = hour.plusHours(1)) {
            int scheduled = 100 + (int) (150 * bump(hour.getHour(), 18, 3));
            int event = random.nextInt(24);
            int expected = event < 3 ? 60 : event == 3 ? 0 : event == 4 ? 40 : scheduled;
            int delivered = event == 5
                    ? 20
                    : event == 6 ? 85 : expected == 0 ? 0 : expected + (event < 2 ? 12 : random.nextInt(7) - 3);
            int lmp = 30 + random.nextInt(10);
            boolean starts = hour.getHour() == 0 && hour.getDayOfMonth() % 8 == 3;
            row(
                    metered,
                    "DEMO_STEAM",
                    hour,
                    scheduled,
                    60,
                    expected,
                    delivered,
                    0,
                    5,
                    5,
                    44 * (scheduled - 60),
                    lmp * (scheduled - 60),
                    starts ? 18000 : 0,
                    expected == 0 ? 0 : 2900,
                    expected == 0 ? 0 : lmp * 60,
                    event == 6 ? 0.5 : 1);
        }
    }

    /** A peaker that is started in real time for four evening hours, and a cogenerator that bids above a self-schedule. */
    private void gasUnits() {
        file("made-up-charges/resources", MADE_UP + "resource_id,pmax_mw,pmin_mw\nDEMO_PEAKER,50,20\n");
        StringBuilder units = file(
                "made-up-charges/gas-units",
                MADE_UP
                        + "resource_id,interval_start,initial_mw,dispatch_mw,self_schedule_mw,bid,lmp,start_up_cost_usd,min_load_cost_usd,performance_metric\n");
        for (int day = 1; day <= 5; day++) {
            for (int hour = 17; hour <= 20; hour++) {
                int lmp = 40 + 9 * (day * 3 % 5) + (hour == 19 ? 25 : 0);
                int mw = lmp > 55 ? 50 : 20;
                row(
                        units,
                        "DEMO_PEAKER",
                        LocalDateTime.of(2016, 10, day, hour, 0),
                        mw,
                        mw,
                        "",
                        55,
                        lmp,
                        hour == 17 ? 900 : 0,
                        1400,
                        day == 2 && hour == 18 ? 0.75 : 1);
            }
        }
        row(units, "DEMO_CHP", LocalDateTime.of(2016, 10, 3, 19, 0), 40, 40, 25, 60, 75, "", "", "");
        row(units, "DEMO_CHP", LocalDateTime.of(2016, 10, 3, 20, 0), 40, 10, 10, 60, 35, "", "", "");
    }

    /** At 2.1 cents for each MWh of load, but for one line. A lone flexible line cannot be checked. */
    private void yearEnd() {
        file("made-up-market/statement", MADE_UP + """
resource_id,month,product,charge_code,amount_usd
DEMO_LSE_CITY,2025-12,generic,8835,-199500.00
DEMO_LSE_COAST,2025-12,generic,8835,-651000.00
DEMO_LSE_VALLEY,2025-12,generic,8835,-231000.00
DEMO_LSE_CITY,2025-12,flexible,8835,-41250.00
""");
    }

    /** With errors planted in five lines. */
    private void statement() {
        file("made-up-charges/statement", MADE_UP + """
     resource_id,month,charge_code,amount_usd
     DEMO_LSE_CITY,2014-02,7887,140228.03
     DEMO_LSE_COAST,2014-02,7887,234817.44
     DEMO_LSE_VALLEY,2014-02,7887,39317.22
     FILING_2B,2016-10,6470,125.00
     FILING_4A,2016-10,6470,312.50
     DEMO_WIND,2016-10,6470,5611.87
                DEMO_CHP,2016-10,6470,-618.75
                DEMO_PEAKER,2016-10,6620,-1860.00
                DEMO_STEAM,2016-10,6630,-166487.00
     """);
    }
}
