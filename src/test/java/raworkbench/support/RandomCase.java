package raworkbench.support;

import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.time.Duration;
import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.IntStream;
import raworkbench.core.Pacific;
import raworkbench.core.TradingDay;

/** Awkward made-up records: clock changes, holidays, storage, overlapping outages and substitutions by the minute. */
public final class RandomCase {
    private static final List<YearMonth> MONTHS = List.of(
            YearMonth.of(2018, 11),
            YearMonth.of(2019, 3),
            YearMonth.of(2021, 12),
            YearMonth.of(2024, 7),
            YearMonth.of(2026, 2));
    private static final List<String> NATURES = List.of("PLANT_TROUBLE", "TRANSMISSION_INDUCED", "");
    private static final List<String> PRODUCTS = List.of("generic", "flex1", "flex2", "flex3");

    private final Random random;
    private final YearMonth month;
    private final Map<String, List<String>> tables = new TreeMap<>();

    public RandomCase(long seed, int resources) {
        this(seed, resources, MONTHS.get(Math.floorMod(seed, MONTHS.size())));
    }

    public RandomCase(long seed, int resources, YearMonth month) {
        random = new Random(seed);
        this.month = month;
        add("resources", "resource_id,pmax_mw,pmin_mw,assessed_in");
        add("showings", "resource_id,product,start_date,end_date,mw");
        add("bids", "resource_id,trade_date,hour_ending,market,self_schedule_mw,economic_mw,charging_mw");
        add("outages", "resource_id,start,end,curtailment_mw,type,nature_of_work");
        add("substitutions", "resource_id,substitute_id,product,start,end,mw,market");
        add("waivers", "resource_id,trade_date,waived_market");
        IntStream.range(0, resources).forEach(i -> resource("R" + i, "R" + (i + 1) % resources));
    }

    public YearMonth month() {
        return month;
    }

    /** Each table's lines, the header first. */
    public Map<String, List<String>> tables() {
        return tables;
    }

    private void resource(String id, String neighbour) {
        int pmax = 20 + random.nextInt(400);
        boolean storage = random.nextInt(4) == 0;
        add("resources", id, pmax, storage ? -pmax : 0, random.nextInt(8) == 0 ? "RT" : "both");
        add("showings", id, "generic", month.atDay(1), month.atEndOfMonth(), mw(pmax));
        for (int i = random.nextInt(4); i > 0; i--) {
            int first = 1 + random.nextInt(20);
            add(
                    "showings",
                    id,
                    pick(PRODUCTS),
                    month.atDay(first),
                    month.atDay(first + random.nextInt(9)),
                    mw(pmax / 2));
        }
        for (int i = random.nextInt(6); i > 0; i--) {
            add("outages", id, span(), mw(pmax), random.nextInt(4) == 0 ? "planned" : "forced", pick(NATURES));
        }
        if (!neighbour.equals(id) && random.nextBoolean()) {
            add("substitutions", id, neighbour, "generic", span(), mw(10), pick(List.of("", "DA", "RT")));
        }
        add("waivers", id, month.atDay(1 + random.nextInt(28)), pick(List.of("DA", "RT")));
        for (TradingDay day : TradingDay.in(month)) {
            for (String market : List.of("DA", "RT")) {
                boolean patchy = random.nextInt(5) == 0;
                for (int slot = 0; slot < day.hours(); slot++) {
                    boolean odd = patchy && random.nextBoolean();
                    add(
                            "bids",
                            id,
                            day.date(),
                            day.hourEnding(slot),
                            market,
                            odd ? mw(pmax / 2) : 0,
                            odd ? mw(pmax / 2) : pmax,
                            storage ? mw(pmax) : "");
                }
            }
        }
    }

    private String span() {
        Instant start = Pacific.startOf(month).plus(Duration.ofMinutes(random.nextInt(23 * 1440)));
        return start + "," + start.plus(Duration.ofMinutes(1 + random.nextInt(4 * 1440)));
    }

    private BigDecimal mw(int most) {
        return BigDecimal.valueOf(1 + random.nextInt(most * 100), 2);
    }

    private String pick(List<String> choices) {
        return choices.get(random.nextInt(choices.size()));
    }

    private void add(String table, Object... cells) {
        tables.computeIfAbsent(table, unused -> new ArrayList<>())
                .add(Arrays.stream(cells).map(String::valueOf).collect(joining(",")));
    }
}
