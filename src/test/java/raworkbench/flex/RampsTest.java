package raworkbench.flex;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.Duration;
import java.time.Instant;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

class RampsTest extends FileTest {
    private static Run ramps(Object... args) {
        return Run.of("flex", "ramps", "--format", "csv", Run.flat(args));
    }

    /** Net load at each step from a UTC time. */
    private Path load(String start, int minutes, int... mw) {
        return file("time,net_load\n"
                + IntStream.range(0, mw.length)
                        .mapToObj(i -> Instant.parse(start).plus(Duration.ofMinutes((long) i * minutes)) + ","
                                + (mw[i] < 0 ? "" : mw[i]) + "\n")
                        .collect(joining()));
    }

    @Test
    void aRampBelongsToTheMonthItStartsIn() {
        Run run = ramps(load("2019-02-01T06:00:00Z", 60, 100, 100, 300, 600, 1000, 1000));
        assertThat(run.row("2019-01"))
                .containsEntry("ramp_mw", "900.000000")
                .containsEntry("start", "2019-01-31 23:00")
                .containsEntry("end", "2019-02-01 02:00");
        assertThat(run.row("2019-02")).containsEntry("ramp_mw", "700.000000");
    }

    @Test
    void threeHoursAreElapsedHoursAcrossClockChanges() {
        assertThat(ramps(load("2019-03-10T08:00:00Z", 60, 0, 10, 20, 30)).row("2019-03"))
                .containsEntry("end", "2019-03-10 04:00");
        Path autumn = file(
                "time,net_load\n11/4/2018 0:00,0\n11/4/2018 1:00,10\n11/4/2018 1:00,0\n11/4/2018 2:00,30\n11/4/2018 3:00,40\n11/4/2018 4:00,90");
        assertThat(ramps(autumn).row("2018-11"))
                .containsEntry("ramp_mw", "90.000000")
                .containsEntry("start", "2018-11-04 01:00-08:00");
    }

    @Test
    void aRampNeedsBothEndsAndGapsAreReported() {
        Run run = ramps(load("2019-06-01T15:00:00Z", 60, 0, 500, 500, -1, 600, 700, 700, 700));
        assertThat(run.column("ramp_mw")).containsExactly("200.000000");
        assertThat(run.err()).contains("no net load between 2019-06-01 10:00 and 2019-06-01 12:00");
    }

    @Test
    void aJumpIsFlaggedAtTheRuleValue() {
        Path jumpy = load(
                "2019-06-01T15:00:00Z",
                5,
                IntStream.rangeClosed(0, 36).map(i -> i < 20 ? 1000 : 3001).toArray());
        assertThat(ramps(jumpy).column("suspect")).containsExactly("true");
        assertThat(ramps(jumpy, "--set", "ramp.suspect_jump_mw=2001").column("suspect"))
                .containsExactly("false");
    }

    @Test
    void dateHourAndIntervalGiveTheIntervalsStart() {
        String rows = IntStream.range(0, 16)
                .mapToObj(i -> "6/1/2019," + (15 + i / 4) + "," + (1 + i % 4) + "," + (20_000 + i * i) + ",1000,"
                        + (9000 - 100 * i) + "\n")
                .collect(joining());
        assertThat(ramps(file("Date,Hour,Interval,Load,Wind,Solar\n" + rows)).row("2019-06"))
                .containsEntry("start", "2019-06-01 14:45")
                .containsEntry("ramp_mw", "1416.000000")
                .containsEntry("solar_change_mw", "-1200.000000");
    }

    @Test
    void theNextDaysOwnFileWinsOverAClosingMidnight() {
        Path first = file(
                "Net Demand 06/01/2019,20:00,21:00,22:00,23:00,00:00\nHour ahead forecast,1,1,1,1,1\nNet demand,100,100,100,100,900");
        Path next = file("Net Demand 06/02/2019,0:00,1:00\nNet demand,500,100");
        assertThat(ramps(first).column("ramp_mw")).containsExactly("800.000000");
        assertThat(ramps(first, next).column("ramp_mw")).containsExactly("400.000000");
        assertThat(ramps(next, first).column("ramp_mw")).containsExactly("400.000000");
    }

    @Test
    void topGivesEachMonthsLargestDaysAndExplainEndsAtTheLargest() {
        Path sample = Path.of("sample-data/made-up-portfolio/load.csv");
        List<String> days = ramps(sample, "--month", "2025-10", "--by", "day").column("ramp_mw");
        List<String> largest = days.stream()
                .sorted(Comparator.<String>comparingDouble(Double::parseDouble).reversed())
                .limit(3)
                .toList();
        assertThat(days).hasSize(31);
        assertThat(ramps(sample, "--month", "2025-10", "--top", "3").column("ramp_mw"))
                .isEqualTo(largest);
        assertThat(ramps(sample, "--explain", "2025-10-02").column("value"))
                .containsExactly(days.get(1), largest.get(0));
    }
}
