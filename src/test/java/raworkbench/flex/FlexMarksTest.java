package raworkbench.flex;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.app.flex.sfcp.SettleSfcp;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** What each row of the flexible chain rests on. All of the data is made up. */
class FlexMarksTest extends FileTest {
    private static final String NEEDS = "month,load_change_mw,wind_change_mw,solar_change_mw,peak_mw\n";
    private static final String BIDS = "resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw\n";

    private static List<String> marks(Run run, String name) {
        return run.rows().stream()
                .map(row -> row.get(name) + " " + row.get("rests_on"))
                .toList();
    }

    /** Every hour of March and April 2016 but noon on 10 March. Net load climbs by 100 MW an hour from 15:00 to 18:00. */
    private Path loadWithAGap() {
        return file("time,net_load,load\n"
                + Stream.iterate(
                                ZonedDateTime.of(2016, 3, 1, 0, 0, 0, 0, Pacific.ZONE),
                                time -> time.getMonthValue() < 5,
                                time -> time.plusHours(1))
                        .filter(time -> time.getDayOfYear() != 70 || time.getHour() != 12)
                        .map(time -> time.toOffsetDateTime() + ","
                                + (20_000 + 100 * Math.max(0, Math.min(3, time.getHour() - 15))) + ",30000\n")
                        .collect(Collectors.joining()));
    }

    @Test
    void aGapMarksItsOwnDayAndWhatIsTheLargestOfItsMonth() {
        Path load = loadWithAGap();
        assertThat(marks(FlexChainTest.flex("ramps", load), "month"))
                .containsExactly("2016-03 partial", "2016-04 records");
        assertThat(FlexChainTest.flex("ramps", load, "--by", "day").rows())
                .filteredOn(row -> !row.containsValue("records"))
                .extracting(row -> row.get("start"))
                .containsExactly("2016-03-10 15:00");
        assertThat(marks(FlexChainTest.flex("need", load), "month"))
                .containsExactly("2016-03 partial", "2016-04 records");
        assertThat(marks(
                        FlexChainTest.flex("need", load, file(NEEDS + "2016-03,900,0,0,30000\n2016-04,900,0,0,")),
                        "month"))
                .containsExactly("2016-03 records", "2016-04 records");
    }

    @Test
    void aScaleIsRefusedWhereTheRampIsGiven() {
        Path needs = file(NEEDS + "2016-03,900,0,-500,30000");
        assertThat(FlexChainTest.flex("need", needs, "--set", "flex.solar_scale=2")
                        .refusal())
                .contains("flex.solar_scale is set to 2", "flexible needs table wins");
        assertThat(FlexChainTest.flex("need", needs, "--add-solar", "50").refusal())
                .contains("--add-solar", "March 2016");
        assertThat(FlexChainTest.flex("need", needs, "--set", "flex.solar_scale=1")
                        .numbers("ramp_mw"))
                .containsExactly(1400.0);
    }

    @Test
    void aShowingWithoutAnEfcMarksItsOwnLseAndTheBackstop() {
        Path shares = file("lse_id,peak_share_pct,load_share_pct\nA,50,50\nB,50,50");
        Path units = file(
                "resource_id,pmax_mw,nqc_mw,start_up_minutes,ramp_mw_per_min\nKNOWN,100,100,10,10\nSPARE,100,100,,");
        Path shown = file(
                "resource_id,product,start_date,end_date,mw,lse_id\nKNOWN,flex1,2016-03-01,2016-03-31,100,A\nOTHER,flex1,2016-03-01,2016-03-31,100,B");
        List<Path> input = List.of(shares, units, shown, file(NEEDS + "2016-03,900,0,0,30000"));
        Run showings = FlexChainTest.flex("showings", input);
        assertThat(marks(showings, "lse_id")).containsExactly("A records", "B partial");
        assertThat(showings.err()).doesNotContain("SPARE");
        assertThat(marks(FlexChainTest.flex("showings", input, "--by", "resource"), "resource_id"))
                .containsExactly("KNOWN records", "OTHER partial");
        assertThat(FlexChainTest.flex("allocate", input).column("rests_on")).containsOnly("records");
        assertThat(FlexChainTest.flex("backstop", input, "--by", "month").column("rests_on"))
                .containsExactly("partial");
        List<Path> oneDay = List.of(
                shares,
                units,
                shown,
                file("time,load,wind,solar\n2016-03-01 15:00,10000,0,0\n2016-03-01 18:00,10900,0,0"));
        assertThat(FlexChainTest.flex("showings", oneDay).column("rests_on")).containsOnly("partial");
        assertThat(FlexChainTest.flex("showings", oneDay, "--by", "resource").row("KNOWN"))
                .containsEntry("rests_on", "records");
    }

    private static String bids(String id, int days) {
        return IntStream.rangeClosed(1, days)
                .mapToObj(date -> day(id + "," + LocalDate.of(2016, 6, date), hour -> "0,100"))
                .collect(Collectors.joining());
    }

    @Test
    void theSfcpFollowsTheLoadedDays() {
        List<Object> input = List.of(
                showings(
                        "HALF,flex1,2016-06-01,2016-06-30,100\nNONE,flex1,2016-06-01,2016-06-30,100\nSCP,generic,2016-06-01,2016-06-30,100"),
                file(BIDS + bids("HALF", 15)));
        Run run = FlexChainTest.flex("sfcp", input);
        assertThat(marks(run, "resource_id").stream().distinct())
                .containsExactly("HALF forecast", "NONE estimate", "SCP records");
        assertThat(run.number("sfcp_availability_pct", "HALF", "adder")).isEqualTo(100);
        Run complete = FlexChainTest.flex("sfcp", input, "--set", "bids.complete=true");
        assertThat(complete.column("rests_on")).containsOnly("records");
        assertThat(complete.number("sfcp_availability_pct", "HALF", "adder")).isEqualTo(50);
    }

    @Test
    void aDayThatAnHourlyTableLacksMarksTheSfcp() {
        String rows = IntStream.rangeClosed(1, 30)
                .filter(date -> date != 12)
                .mapToObj(date -> day("R," + LocalDate.of(2016, 6, date), hour -> ",0,12,0,0,0,12,0"))
                .collect(Collectors.joining());
        assertThat(FlexChainTest.flex("sfcp", file(HOURLY_HEADER + rows)).column("rests_on"))
                .containsOnly("partial");
    }

    @Test
    void creditsOutOfTheLoadedPoolSaySoInTheHeadline() {
        Study study = ReadFiles.read(
                List.of(
                        showings("A,flex1,2016-06-01,2016-06-30,100\nB,flex1,2016-06-01,2016-06-30,100"),
                        file("key,value\nsfcp.target,90")),
                List.of(),
                Progress.NONE);
        Function<Study, List<String>> notes = each -> new SettleSfcp()
                        .answer(new Request(
                                new StudyCache(each), Selection.ALL, Map.of(), Saved.NOTHING, Progress.NONE))
                        .stats()
                        .stream()
                        .map(Outcome.Stat::note)
                        .toList();
        assertThat(notes.apply(study))
                .hasSize(3)
                .allMatch(note -> note.endsWith("as if these 2 resources were the whole market"));
        assertThat(notes.apply(
                        study.overriddenBy(List.of(RuleValue.set(RuleKeys.SFCP_CREDIT_RATE, "3", null, null, "")))))
                .noneMatch(note -> note.contains("as if"));
    }
}
