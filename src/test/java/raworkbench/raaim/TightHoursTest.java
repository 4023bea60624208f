package raworkbench.raaim;

import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDateTime;
import java.time.YearMonth;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.HourWindow;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;
import raworkbench.flex.sfcp.SfcpExceptions;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** RAAIM under generic.hours=tight. */
class TightHoursTest extends FileTest {
    private static final ZoneId PACIFIC = ZoneId.of("America/Los_Angeles");
    private static final List<String> TIGHT = List.of("--set", "generic.hours=tight");
    private static final double USD_PER_MW = 4404;
    private static final String OUTAGES = "resource_id,start,end,curtailment_mw,type\n";

    /** An hour of a unit that shows 100 MW as generic and 30 MW as category 3, from HE16 to HE20 on workdays. */
    private record Hour(ZonedDateTime start, boolean tight, boolean flexible, int offered) {
        double flexibleOwed() {
            return flexible ? 30 : 0;
        }

        double flexibleMet() {
            return Math.min(flexibleOwed(), offered);
        }

        double genericOwed(boolean net) {
            return tight ? 100 - (net ? flexibleOwed() : 0) : 0;
        }

        double genericMet(boolean net) {
            return Math.min(genericOwed(net), offered - (net ? flexibleMet() : 0));
        }
    }

    private static double sum(List<Hour> hours, ToDoubleFunction<Hour> mw) {
        return hours.stream().mapToDouble(mw).sum();
    }

    private static double mean(List<Hour> hours, Predicate<Hour> assessed, ToDoubleFunction<Hour> mw) {
        return hours.stream().filter(assessed).mapToDouble(mw).average().orElse(0);
    }

    private static Collection<List<Hour>> byDay(List<Hour> hours) {
        return hours.stream()
                .collect(groupingBy(hour -> hour.start().toLocalDate()))
                .values();
    }

    private static double daysWith(List<Hour> hours, Predicate<Hour> assessed) {
        return (double) byDay(hours).stream()
                .filter(day -> day.stream().anyMatch(assessed))
                .count();
    }

    private static double charge(double mw, double met, double owed) {
        return mw * Math.max(0, 0.945 - met / owed) * 4000;
    }

    /** The generic charge of the daily method, or of one of its two variants. */
    private static double daily(List<Hour> hours, boolean net, boolean weighted) {
        double owed = 0;
        double met = 0;
        for (List<Hour> day : byDay(hours)) {
            double generic = mean(day, Hour::tight, hour -> hour.genericOwed(net));
            double weight =
                    weighted && generic > 0 ? 100 / (generic + mean(day, Hour::flexible, Hour::flexibleOwed)) : 1;
            owed += weight * generic;
            met += weight * mean(day, Hour::tight, hour -> hour.genericMet(net));
        }
        return charge(owed / daysWith(hours, Hour::tight), met, owed);
    }

    /** The unit is shown all month, so its monthly MW are its mean obligation. */
    private static double hourly(
            List<Hour> hours, Predicate<Hour> assessed, ToDoubleFunction<Hour> met, ToDoubleFunction<Hour> owed) {
        return charge(mean(hours, assessed, owed), sum(hours, met), sum(hours, owed));
    }

    private static double dmm(List<Hour> hours) {
        double tightDays = daysWith(hours, Hour::tight);
        double workdays = daysWith(hours, Hour::flexible);
        double owed = 0;
        double met = 0;
        for (List<Hour> day : byDay(hours)) {
            double generic = mean(day, Hour::tight, hour -> 100) / tightDays;
            double flexible = mean(day, Hour::flexible, hour -> 30) / workdays;
            double available = mean(day, Hour::tight, Hour::offered) / tightDays
                    + mean(day, Hour::flexible, Hour::flexibleMet) / workdays;
            owed += Math.max(generic, flexible);
            met += generic + flexible == 0 ? 0 : Math.max(generic, flexible) * available / (generic + flexible);
        }
        return charge(owed, met, owed);
    }

    /** Both months have a clock change, and the hours around it are tight. */
    @ParameterizedTest
    @CsvSource({"2024-03, 10, ''", "2024-11, 3, 11 28"})
    void everyMethodAgreesWithASeparateCalculation(YearMonth month, int clockChange, String holidays) {
        Random random = new Random(clockChange);
        List<Hour> hours = new ArrayList<>();
        StringBuilder marks = new StringBuilder("start,tight\n");
        StringBuilder rows = new StringBuilder(HOURLY_HEADER);
        for (ZonedDateTime start = month.atDay(1).atStartOfDay(PACIFIC);
                YearMonth.from(start).equals(month);
                start = start.plusHours(1)) {
            int day = start.getDayOfMonth();
            boolean repeated = !start.equals(start.withEarlierOffsetAtOverlap());
            boolean tight = day == clockChange
                    ? repeated || start.getHour() == 3 || start.getHour() == 23
                    : day % 3 != 0 && random.nextInt(12) == 0;
            boolean workday = start.getDayOfWeek().getValue() < 6
                    && !List.of(holidays.split(" ")).contains("" + day);
            Hour hour = new Hour(
                    start, tight, workday && start.getHour() >= 15 && start.getHour() < 20, random.nextInt(101));
            hours.add(hour);
            marks.append(start.toOffsetDateTime() + "," + tight + "\n");
            rows.append("R,%s,%d,RT,100,0,0,30,0,%d,0\n"
                    .formatted(start.toLocalDate(), repeated ? 25 : start.getHour() + 1, hour.offered()));
        }
        Map<String, Double> expected = Map.of(
                "daily", daily(hours, true, true),
                "unweighted", daily(hours, true, false),
                "additive", daily(hours, false, false),
                "dmm", dmm(hours),
                "sdge", hourly(hours, Hour::tight, hour -> hour.genericMet(true), hour -> hour.genericOwed(true)),
                "hourly",
                        hourly(
                                hours,
                                hour -> hour.tight() || hour.flexible(),
                                hour -> hour.genericMet(true) + hour.flexibleMet(),
                                hour -> hour.genericOwed(true) + hour.flexibleOwed()));
        List<Object> input = Run.flat(
                file(marks.toString()), file(rows.toString()), TIGHT, "--set", "price=4", "--set", "flex3.hours=16-20");

        expected.forEach((method, charge) -> assertThat(Run.assess(input, "--method", method)
                        .numbers("charge_usd")
                        .get(0))
                .as(method)
                .isPositive()
                .isCloseTo(charge, within(0.006)));
    }

    /** July 2024 has tight hours on the Fourth and on a Saturday, and August has none. The unit is out for the first of the Fourth's two. */
    private List<Object> twoTightDays() {
        return Run.flat(
                file(
                        "start,tight\n2024-07-04 07:00,yes\n2024-07-04 19:00,yes\n2024-07-06 18:00,yes\n2024-08-01 00:00,no"),
                file("resource_id,pmax_mw\nR,100"),
                showings("R,generic,2024-07-01,2024-09-30,100"),
                file(OUTAGES + "R,2024-07-04 06:00,2024-07-04 12:00,100,forced"));
    }

    @Test
    void fewTightDaysAreDearAndTheUserIsToldWhoseReadingThatIs() {
        List<Object> july = Run.flat(twoTightDays(), "--scenario", "tight-hours", "--month", "2024-07");
        Run run = Run.assess(july);

        assertThat(run.number("charge_usd")).isCloseTo(100 * (0.945 - 0.75) * USD_PER_MW, within(0.005));
        assertThat(run.err())
                .contains(
                        "not CAISO's rule",
                        "3 tight hours on 2 days",
                        "one day carries 50 %",
                        "covers 2 of its 31 days");
        assertThat(Run.of("raaim", "assess", july, "--explain").result().replaceAll("\\s+", " "))
                .contains("200 ÷ 2", "only on the 2 days with a tight hour in the tight hours table (4, 6 Jul)");
    }

    @Test
    void aMonthWithNoTightHourSaysSoAndOneNotCoveredIsRefused() {
        Run august = Run.assess(twoTightDays(), TIGHT, "--month", "2024-08");

        assertThat(august.rows()).isEmpty();
        assertThat(august.err()).contains("warning: August 2024 has no tight hour");
        assertThat(Run.assess(twoTightDays(), TIGHT).refusal())
                .contains("do not cover September 2024", "from July 2024 to August 2024");
        assertThat(Run.assess("sample-data/five-day-outage", TIGHT).refusal()).contains("Give the tight hours table");
        assertThat(Run.assess(twoTightDays(), file("key,value,from,to\ngeneric.hours,tight,2024-07,2024-08"))
                        .column("month"))
                .containsExactly("2024-07", "2024-09");
    }

    @Test
    void theSweepTheSearchAndTheCheckTakeTightHours() {
        List<Object> july = Run.flat(twoTightDays(), "--month", "2024-07", "--format", "csv");

        assertThat(Run.of("raaim", "sweep", july, TIGHT, "--vary", "generic.hours")
                        .numbers("charge_usd"))
                .containsExactly(0.0, 85878.0);
        assertThat(Run.of("raaim", "sweep", july, "--vary", "generic.hours", "--range", "17-21;tight")
                        .err())
                .contains("not CAISO's rule");
        // June, into which an outage might be moved, is not covered.
        assertThat(Run.of("raaim", "game", july, TIGHT).result()).contains("85878.00");
        Path statement = file("resource_id,month,product,charge_code,amount_usd\nR,2024-07,generic,8830,0");
        assertThat(Run.of("raaim", "check", july, TIGHT, statement)
                        .differences()
                        .result())
                .contains("85878.00");
    }

    @Test
    void aStoredResourceIsAssessedInTheTightHoursOfTheWholeFleetsCushion() {
        List<Object> store = List.of("--db", folder.resolve("store"), "--case", "Fleet");
        // Load is flat, so the other unit's outage alone makes 10 July, and only that day, tight.
        Run.of(
                        "store",
                        "import",
                        store,
                        file("time,net_load\n"
                                + IntStream.range(0, 31 * 24)
                                        .mapToObj(hour -> LocalDateTime.of(2024, 7, 1, 0, 0)
                                                        .plusHours(hour) + ",100\n")
                                        .collect(joining())),
                        showings("R,generic,2024-07-01,2024-07-31,100\nOTHER,generic,2024-07-01,2024-07-31,500"),
                        file("""
OUTAGE MRID,RESOURCE NAME,RESOURCE ID,OUTAGE TYPE,NATURE OF WORK,CURTAILMENT START DATE TIME,CURTAILMENT END DATE TIME,CURTAILMENT MW,RESOURCE PMAX MW,NET QUALIFYING CAPACITY MW
1,O,OTHER,FORCED,PLANT_TROUBLE,2024-07-10 00:00:00,2024-07-11 00:00:00,500,500,500
2,R,R,FORCED,PLANT_TROUBLE,2024-07-10 00:00:00,2024-07-10 12:00:00,50,100,100
3,R,R,FORCED,PLANT_TROUBLE,2024-07-20 00:00:00,2024-07-21 00:00:00,100,100,100
"""))
                .result();

        assertThat(Run.assess(store, "--scenario", "tight-hours", "--set", "ucap.tight_pct=3.2", "--resource", "R")
                        .number("availability_pct"))
                .isEqualTo(75);
    }

    @Test
    void theScpKeepsItsOwnHoursBesideTightHours() {
        RuleValue own = RuleValue.set(RuleKeys.GENERIC_HOURS, "10-12", null, null, "");
        MonthRules rules = Rulebook.published()
                .with(List.of(own))
                .with(List.of(RuleValue.set(RuleKeys.GENERIC_HOURS, "Tight", null, null, "")))
                .in(YearMonth.of(2024, 7));

        assertThat(rules.get(RuleKeys.SCP_HOURS)).isEqualTo(new HourWindow(14, 18));
        assertThat(new RaaimRules(new SfcpExceptions(rules, new Portfolio(List.of(), Map.of())).forHours())
                        .possibleDays(Capacity.GENERIC))
                .isEqualTo(22);
    }
}
