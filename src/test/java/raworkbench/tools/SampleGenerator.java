package raworkbench.tools;

import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDate;
import java.time.Month;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Writes the tables of sample-data/. The first two cases restate examples from CAISO's 2018 filing; the portfolio is made
 * up from a fixed seed. It uses none of the program's own code, so the samples can test it.
 */
public final class SampleGenerator extends SampleFiles {
    private static final LocalDate FIRST = LocalDate.of(2025, 10, 1);
    private static final LocalDate LAST = LocalDate.of(2025, 11, 30);
    private final Random random = new Random(SEED);

    private SampleGenerator() {}

    public static void main(String[] args) throws IOException {
        for (Map.Entry<String, String> file : generate().entrySet()) {
            Path path = Path.of("sample-data", file.getKey());
            Files.createDirectories(path.getParent());
            Files.writeString(path, file.getValue());
        }
    }

    /** Each file's text, by its path below sample-data/. */
    public static Map<String, String> generate() {
        SampleGenerator samples = new SampleGenerator();
        samples.filingExample();
        samples.fiveDayOutage();
        samples.portfolio();
        samples.portfolioBids();
        samples.netLoad("made-up-portfolio/load", samples.random, LocalDate.of(2025, 6, 1), LAST, 30, 1);
        samples.statement();
        samples.flexible();
        samples.files.putAll(MarketSample.generate());
        samples.files.putAll(ChargesSample.generate());
        samples.files.putAll(OwnFilesSample.generate());
        return samples.files.entrySet().stream()
                .collect(Collectors.toMap(
                        Map.Entry::getKey, file -> file.getValue().toString()));
    }

    /** Appendix A. Its month has April 2018's calendar, and its bids are the same in both markets. */
    private void filingExample() {
        file("filing-example/rules", """
                key,value,from,to
                generic.hours,14-18,2018-04,2018-04
                flex3.hours,16-20,2018-04,2018-04
                """);
        StringBuilder hourly = file(
                "filing-example/hourly",
                "resource_id,trade_date,hour_ending,generic_mw,flex1_mw,flex3_mw,self_schedule_mw,economic_mw\n");
        for (int day = 1; day <= 30; day++) {
            for (int hour = 1; hour <= 24; hour++) {
                boolean derated = (day == 5 || day == 16) && hour >= 15;
                String bids = "0,0";
                if (day <= 5) {
                    bids = derated ? "50,0" : "100,0";
                } else if (day >= 11 && day <= 16) {
                    bids = derated ? "10,65" : "25,75";
                } else if (day >= 21) {
                    bids = "65,25";
                }
                row(
                        hourly,
                        "APPENDIX_A",
                        LocalDate.of(2018, 4, day),
                        hour,
                        100,
                        day > 10 && day <= 20 ? 75 : 0,
                        day > 20 ? 25 : 0,
                        bids);
            }
        }
    }

    /** The board memorandum's two resources, which differ by one flexible MW. */
    private void fiveDayOutage() {
        file("five-day-outage/resources", "resource_id,pmax_mw\nRESOURCE_A,100\nRESOURCE_B,100\n");
        file("five-day-outage/showings", """
                resource_id,product,start_date,end_date,mw
                RESOURCE_A,generic,2018-04-01,2018-04-30,100
                RESOURCE_B,generic,2018-04-01,2018-04-30,100
                RESOURCE_B,flex1,2018-04-01,2018-04-30,1
                """);
        file("five-day-outage/outages", """
                resource_id,start,end,curtailment_mw,type
                RESOURCE_A,2018-04-02 00:00,2018-04-06 24:00,100,forced
                RESOURCE_B,2018-04-02 00:00,2018-04-06 24:00,100,forced
                """);
        StringBuilder bids =
                file("five-day-outage/bids", "resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw\n");
        for (String resource : List.of("RESOURCE_A", "RESOURCE_B")) {
            for (int hour = 0; hour < 30 * 24; hour++) {
                row(bids, resource, LocalDate.of(2018, 4, 1 + hour / 24), 1 + hour % 24, 0, 100);
            }
        }
    }

    private void portfolio() {
        file("made-up-portfolio/resources", MADE_UP + """
                resource_id,pmax_mw,pmin_mw,nqc_mw,start_up_minutes,sc_id,assessed_in,technology,ramp_mw_per_min,energy_mwh,must_take_mw,test_mw,node
                DEMO_BATTERY,100,-100,100,0,DEMO_SC_1,both,storage,,400,,,
                DEMO_CHP,80,20,72,60,DEMO_SC_2,both,chp,1.5,,45,,
                DEMO_COMBINED_CYCLE,520,180,500,240,DEMO_SC_1,both,thermal,8,,,,
                DEMO_HYDRO,210,0,190,5,DEMO_SC_2,both,hydro,20,900,,,
                DEMO_PEAKER,98,40,96,10,DEMO_SC_1,both,thermal,10,,,,
                DEMO_RESPONSE,30,0,25,30,DEMO_SC_2,both,demand-response,,,,18,
                DEMO_SOLAR,150,0,12,0,DEMO_SC_2,,solar,15,,,,
                DEMO_STEAM,330,60,320,720,DEMO_SC_2,both,thermal,1.2,,,,
                DEMO_WIND,120,0,20,0,DEMO_SC_2,,wind,12,,,,DEMO_NODE
                """);
        file("made-up-portfolio/showings", MADE_UP + """
                resource_id,product,start_date,end_date,mw,cpm_price,lse_id
                DEMO_BATTERY,system,2025-10-01,2025-11-30,100,,DEMO_LSE_CITY
                DEMO_BATTERY,flex2,2025-10-01,2025-11-30,150,,DEMO_LSE_CITY
                DEMO_COMBINED_CYCLE,system,2025-10-01,2025-11-30,350,,DEMO_LSE_COAST
                DEMO_COMBINED_CYCLE,local,2025-10-01,2025-11-30,150,,DEMO_LSE_COAST
                DEMO_COMBINED_CYCLE,flex1,2025-10-01,2025-11-30,300,,DEMO_LSE_COAST
                DEMO_PEAKER,local,2025-10-01,2025-11-30,36,,DEMO_LSE_VALLEY
                DEMO_PEAKER,flex3,2025-10-01,2025-11-30,30,,DEMO_LSE_VALLEY
                DEMO_SOLAR,system,2025-10-01,2025-10-31,12,,DEMO_LSE_VALLEY
                DEMO_STEAM,local,2025-10-01,2025-11-30,260,,DEMO_LSE_VALLEY
                DEMO_STEAM,system,2025-11-01,2025-11-30,60,7.34,
                DEMO_WIND,system,2025-10-01,2025-11-30,20,,DEMO_LSE_CITY
                DEMO_WIND,flex3,2025-10-01,2025-11-30,10,,DEMO_LSE_CITY
                """);
        file("made-up-portfolio/outages", MADE_UP + """
                resource_id,start,end,curtailment_mw,outage_id,type,nature_of_work,reported_at
                DEMO_BATTERY,2025-10-14 15:20,2025-10-15 19:00,40,D101,forced,PLANT_TROUBLE,
                DEMO_BATTERY,2025-11-12 17:30,2025-11-14 12:00,65,D102,forced,PLANT_TROUBLE,
                DEMO_BATTERY,2025-11-24 08:00,2025-11-25 20:00,25,D103,planned,PLANT_MAINTENANCE,2025-10-20 09:00
                DEMO_COMBINED_CYCLE,2025-10-07 13:00,2025-10-08 20:00,35,D201,forced,AMBIENT_DUE_TO_TEMP,
                DEMO_COMBINED_CYCLE,2025-10-20 00:00,2025-10-24 24:00,260,D202,planned,PLANT_MAINTENANCE,2025-08-15 09:00
                DEMO_COMBINED_CYCLE,2025-11-05 16:40,2025-11-08 06:00,270,D203,forced,PLANT_TROUBLE,
                DEMO_COMBINED_CYCLE,2025-11-18 05:00,2025-11-18 21:00,120,D204,forced,TRANSMISSION_INDUCED,
                DEMO_STEAM,2025-10-28 14:30,2025-10-30 24:00,150,D300,forced,PLANT_TROUBLE,
                DEMO_STEAM,2025-11-17 09:00,2025-11-20 24:00,330,D301,forced,PLANT_TROUBLE,
                """);
        file("made-up-portfolio/substitutions", MADE_UP + """
                resource_id,substitute_id,product,start,end,mw
                DEMO_COMBINED_CYCLE,DEMO_PEAKER,generic,2025-11-06 00:00,2025-11-07 24:00,60
                DEMO_STEAM,DEMO_HYDRO,generic,2025-10-28 17:30,2025-10-30 24:00,80
                """);
        StringBuilder waivers =
                file("made-up-portfolio/market-waivers", MADE_UP + "resource_id,trade_date,waived_market\n");
        FIRST.datesUntil(LAST.plusDays(1))
                .filter(date -> random.nextDouble() < 0.3)
                .forEach(date -> row(waivers, "DEMO_STEAM", date, "RT"));
    }

    private void portfolioBids() {
        StringBuilder bids = file(
                "made-up-portfolio/bids",
                MADE_UP + "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw,charging_mw\n");
        for (LocalDate date : FIRST.datesUntil(LAST.plusDays(1)).toList()) {
            List<Integer> hours =
                    new ArrayList<>(IntStream.rangeClosed(1, 24).boxed().toList());
            if (date.equals(LocalDate.of(2025, 11, 2))) {
                hours.add(2, 25);
            }
            int runsLowFrom = random.nextDouble() < 0.25 ? 19 + random.nextInt(3) : 99;
            boolean selfSchedules = random.nextDouble() < 0.15;
            for (int hour : hours) {
                int battery = hour >= runsLowFrom && hour <= 24 ? Math.max(0, 70 - 30 * (hour - runsLowFrom)) : 100;
                row(bids, "DEMO_BATTERY", date, hour, "DA", 0, 100, 100);
                row(bids, "DEMO_BATTERY", date, hour, "RT", 0, battery, 100);
                int fixed = selfSchedules && hour >= 16 && hour <= 21 ? 400 : 180;
                row(bids, "DEMO_COMBINED_CYCLE", date, hour, "DA", fixed, 520 - fixed, "");
                row(bids, "DEMO_COMBINED_CYCLE", date, hour, "RT", 180, 340, "");
                row(bids, "DEMO_PEAKER", date, hour, "", 0, 98, "");
                row(bids, "DEMO_STEAM", date, hour, "", 60, 270, "");
                // Its forecast falls below its flexible showing on two calm days.
                boolean calm = date.getDayOfMonth() == 13 || date.getDayOfMonth() == 14;
                row(bids, "DEMO_WIND", date, hour, "RT", 0, calm ? 7 : 30 + 5 * (date.getDayOfMonth() % 7), "");
                if (date.getMonth() == Month.OCTOBER && date.getDayOfMonth() >= 28) {
                    row(bids, "DEMO_HYDRO", date, hour, "", 0, 190, "");
                }
                if (date.getMonth() == Month.OCTOBER) {
                    row(bids, "DEMO_SOLAR", date, hour, "RT", 0, 150, "");
                }
            }
        }
    }

    /** The portfolio's amounts with errors planted in some, as if from two settlement runs. */
    private void statement() {
        file("made-up-portfolio/statement", MADE_UP + """
            resource_id,month,product,charge_code,amount_usd,version
            DEMO_BATTERY,2025-10,generic,8830,6317.65,T+9B
            DEMO_COMBINED_CYCLE,2025-10,flexible,8830,100786.72,T+9B
            DEMO_BATTERY,2025-10,generic,8830,6323.00,T+70B
            DEMO_COMBINED_CYCLE,2025-10,flexible,8830,0.00,T+70B
            DEMO_BATTERY,2025-11,generic,8830,23797.33,T+9B
            DEMO_COMBINED_CYCLE,2025-11,flexible,8830,26467.67,T+9B
            DEMO_PEAKER,2025-11,generic,8830,1250.17,T+9B
            DEMO_STEAM,2025-11,generic,8830,265120.80,T+9B
            """);
    }

    /** Three small LSEs, and one that stands for the rest of the system and follows its own load. */
    private void flexible() {
        file("made-up-portfolio/lse-shares", MADE_UP + """
            lse_id,lra_id,peak_share_pct,load_share_pct,max_load_ramp_mw,mss
            DEMO_LSE_CITY,DEMO_COUNCIL,0.6,0.5,45,no
            DEMO_LSE_COAST,DEMO_COMMISSION,2.2,2.4,150,no
            DEMO_LSE_VALLEY,DEMO_COMMISSION,1.2,1.1,120,no
            DEMO_REST_OF_SYSTEM,DEMO_OTHERS,96,96,5600,yes
            """);
        file("made-up-portfolio/contracts", MADE_UP + """
            lse_id,technology,mw,firmed,corrected_mw
     DEMO_LSE_CITY,solar,70,no,
     DEMO_LSE_CITY,wind,60,yes,
     DEMO_LSE_COAST,solar,380,no,
     DEMO_LSE_COAST,wind,120,no,
     DEMO_LSE_VALLEY,solar,250,no,290
     DEMO_REST_OF_SYSTEM,solar,17300,no,
     DEMO_REST_OF_SYSTEM,wind,5900,no,
     """);
        file("made-up-portfolio/uncommitted-capacity", MADE_UP + """
     lse_id,resource_id,uncommitted_mw
     DEMO_LSE_COAST,DEMO_COMBINED_CYCLE,20
     DEMO_LSE_VALLEY,DEMO_STEAM,120
     """);
        file("made-up-portfolio/lse-requirements", MADE_UP + """
     lse_id,month,requirement_mw
     DEMO_LSE_CITY,2025-10,110
     DEMO_LSE_CITY,2025-11,110
     DEMO_LSE_COAST,2025-10,500
     DEMO_LSE_COAST,2025-11,620
     DEMO_LSE_VALLEY,2025-10,300
     DEMO_LSE_VALLEY,2025-11,470
     """);
        file("made-up-build-out", MADE_UP + """
     scenario,key,value
     Build-out,flex.solar_mw,18000
     Build-out,flex.add_solar_mw,5000
     Build-out,flex.leave_out,2025-11-21
     """);
        StringBuilder forecasts =
                file("made-up-portfolio/output-forecasts", MADE_UP + "resource_id,time,forecast_mw\n");
        for (LocalDate date : FIRST.datesUntil(LAST.plusDays(1)).toList()) {
            for (int hour = 5; hour < 22; hour++) {
                // The wind drops in the morning of every fifth day.
                row(
                        forecasts,
                        "DEMO_WIND",
                        date.atTime(hour, 0),
                        date.getDayOfMonth() % 5 == 0 && hour < 12 ? 4 : 30 + 5 * (date.getDayOfMonth() % 7));
            }
        }
        file("made-up-portfolio/use-limits", MADE_UP + """
            resource_id,node,pmin_mw,pmax_mw,start_cost_usd,min_load_cost_usd,energy_cost_usd,min_up_hours,min_down_hours,max_starts,max_run_hours,max_mwh,max_daily_run_hours,max_monthly_starts,max_annual_starts
     DEMO_PEAKER,DEMO_NODE,40,98,2500,2300,48,2,2,15,60,,,,
     DEMO_HYDRO,DEMO_NODE,0,190,0,0,3,,,,,21000,,,
     DEMO_STEAM,DEMO_NODE,60,320,9000,3600,50,3,8,,,,4,8,14
            """);
        file(
                "sfcp-examples",
                "scenario,key,value\n"
                        + Stream.of(
                                        "scp.hours,14-18",
                                        "scp.days,all",
                                        "sfcp.hours,5-22",
                                        "scp.target,97",
                                        "sfcp.target,97",
                                        "sfcp.adder,20",
                                        "sfcp.credits,charge-rate")
                                .map(change -> "SFCP examples," + change + "\n")
                                .collect(joining()));
        StringBuilder history =
                file("made-up-portfolio/availability-history", MADE_UP + "month,product,availability_pct\n");
        Random past = new Random(SEED + 2);
        for (int year = 2022; year <= 2024; year++) {
            for (int month = 10; month <= 11; month++) {
                row(history, year + "-" + month, "generic", (955 + past.nextInt(20)) / 10.0);
                if (year > 2022) {
                    row(history, year + "-" + month, "flexible", (940 + past.nextInt(30)) / 10.0);
                }
            }
        }
        StringBuilder prices = file("made-up-portfolio/prices", MADE_UP + "time,node,price\n");
        for (LocalDate date : FIRST.datesUntil(LAST.plusDays(1)).toList()) {
            double scarce = StrictMath.pow(past.nextDouble(), 3);
            for (ZonedDateTime time = date.atStartOfDay(PACIFIC);
                    time.toLocalDate().equals(date);
                    time = time.plusHours(1)) {
                double clock = time.getHour() + 0.5;
                double price = 42
                        + 14 * bump(clock, 7, 1.5)
                        - 52 * bump(clock, 12, 2.4)
                        + (30 + 110 * scarce) * bump(clock, 18.5, 1.6)
                        + 8 * (past.nextDouble() - 0.5);
                row(prices, time.toOffsetDateTime(), "DEMO_NODE", Math.round(price * 100) / 100.0);
            }
        }
    }
}
