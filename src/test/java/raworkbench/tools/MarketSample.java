package raworkbench.tools;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;

/** The made-up market: a small system of its own. */
final class MarketSample extends SampleFiles {
    private static final List<String> LSES =
            List.of("DEMO_LSE_CITY", "DEMO_LSE_COAST", "DEMO_LSE_INLAND", "DEMO_LSE_VALLEY");

    private final Map<String, Integer> shown = new TreeMap<>();

    private MarketSample() {}

    static Map<String, StringBuilder> generate() {
        MarketSample sample = new MarketSample();
        sample.market();
        sample.ucap();
        return sample.files;
    }

    /** Forty units through 2025, with outages but no bids. A third are far less reliable than the rest. */
    private void market() {
        StringBuilder resources = file(
                "made-up-market/resources",
                MADE_UP + "resource_id,pmax_mw,nqc_mw,sc_id,technology,energy_mwh,elcc_pct,first_year\n");
        StringBuilder showings =
                file("made-up-market/showings", MADE_UP + "resource_id,product,start_date,end_date,mw,lse_id\n");
        StringBuilder outages = file(
                "made-up-market/outages",
                MADE_UP + "resource_id,start,end,curtailment_mw,outage_id,type,nature_of_work\n");
        Random market = new Random(SEED + 1);
        for (int unit = 1; unit <= 40; unit++) {
            String id = String.format(Locale.ROOT, "DEMO_UNIT_%02d", unit);
            int pmax = 40 + 10 * market.nextInt(unit % 4 == 0 ? 70 : 25);
            row(resources, id, pmax, pmax, "DEMO_SC_" + (1 + unit % 5), "thermal", "", "", "");
            String lse = LSES.get(unit % LSES.size());
            shown.merge(lse, pmax, Integer::sum);
            row(showings, id, "generic", "2025-01-01", "2025-12-31", pmax, lse);
            if (unit % 3 != 1) {
                row(
                        showings,
                        id,
                        "flex" + (unit % 5 == 0 ? 2 : unit % 7 == 0 ? 3 : 1),
                        "2025-01-01",
                        "2025-12-31",
                        unit == 12 ? 1 : pmax * (3 + market.nextInt(5)) / 10,
                        lse);
            }
            LocalDateTime time = LocalDateTime.of(2025, 1, 1, 8, 0);
            for (int number = 1; ; number++) {
                time = time.plusDays(2 + market.nextInt(unit % 3 == 0 ? 30 : 70))
                        .withHour(4 + market.nextInt(18));
                boolean planned = market.nextInt(6) == 0;
                LocalDateTime end = time.plusDays(market.nextInt(unit % 3 == 0 || planned ? 8 : 2))
                        .withHour(23);
                if (end.getYear() > 2025) {
                    break;
                }
                row(
                        outages,
                        id,
                        time,
                        end,
                        market.nextBoolean() ? pmax : pmax * (2 + market.nextInt(5)) / 10,
                        "D" + (100 * unit + number),
                        planned ? "planned" : "forced",
                        planned ? "PLANT_MAINTENANCE" : "PLANT_TROUBLE");
                if (unit == 13 && number == 3) {
                    row(showings, id, "flex1", time.toLocalDate().minusDays(1), end.toLocalDate(), pmax / 2, lse);
                }
                time = end;
            }
        }
        file("made-up-market/load-shares", MADE_UP + """
            lse_id,year,load_mwh,flexible_obligation_mw
            DEMO_LSE_CITY,2025,9500000,700
            DEMO_LSE_COAST,2025,31000000,2600
            DEMO_LSE_INLAND,2025,24500000,2900
            DEMO_LSE_VALLEY,2025,12000000,800
            """);
    }

    /** Its load, two earlier years of factors, and a resource of each other kind that UCAP values. */
    private void ucap() {
        Random random = new Random(SEED + 3);
        netLoad("made-up-market/load", random, LocalDate.of(2025, 1, 1), LocalDate.of(2025, 12, 31), 60, 0.188);
        file("made-up-market/resources", "").append("""
     DEMO_BATTERY,200,200,DEMO_SC_1,storage,800,,
     DEMO_NEW_UNIT,300,300,DEMO_SC_2,thermal,,,2026
     DEMO_RESPONSE,60,60,DEMO_SC_3,demand-response,,,
     DEMO_WIND,700,150,DEMO_SC_4,wind,,18,
     """);
        StringBuilder factors = file("made-up-market/availability-factors", MADE_UP + "resource_id,season,year,saaf\n");
        Random earlier = new Random(SEED + 4);
        for (int unit = 1; unit <= 40; unit++) {
            for (String season : List.of("off-peak,2022", "off-peak,2023", "peak,2023", "peak,2024")) {
                Random drawn = season.endsWith("2022") ? earlier : random;
                row(
                        factors,
                        String.format(Locale.ROOT, "DEMO_UNIT_%02d", unit),
                        season,
                        (1000 - drawn.nextInt(unit % 3 == 0 ? 220 : 50)) / 1000.0);
            }
        }
        StringBuilder storage = file("made-up-market/storage-hours", MADE_UP + "resource_id,start,min_soc_mwh\n");
        StringBuilder dispatches =
                file("made-up-market/dispatch-performance", MADE_UP + "resource_id,time,dispatched_mw,delivered_mw\n");
        for (LocalDate date = LocalDate.of(2025, 1, 6);
                date.getYear() == 2025;
                date = date.plusDays(3 + random.nextInt(12))) {
            for (int hour = 18; hour <= 20; hour++) {
                row(storage, "DEMO_BATTERY", date.atTime(hour, 0), 100 * (1 + random.nextInt(4)));
                row(dispatches, "DEMO_RESPONSE", date.atTime(hour, 0), 60, 30 + random.nextInt(36));
            }
        }
        StringBuilder requirements =
                file("made-up-market/lse-requirements", MADE_UP + "lse_id,month,requirement_mw,ucap_requirement_mw\n");
        shown.forEach((lse, mw) -> {
            for (int month = 1; month <= 12; month++) {
                int required = mw * (94 + random.nextInt(7)) / 100;
                row(requirements, lse, YearMonth.of(2025, month), required, required * 97 / 100);
            }
        });
    }
}
