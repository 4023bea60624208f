package raworkbench.raaim;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.app.study.Study;
import raworkbench.core.Money;
import raworkbench.core.Mw;
import raworkbench.core.fleet.Capacity;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.Showing;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.raaim.hours.MonthBuilder;
import raworkbench.raaim.method.Methods;
import raworkbench.support.AsGiven;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

class GameTest extends FileTest {
    private static Run game(Object... args) {
        return Run.of("raaim", "game", "--format", "csv", Run.flat(args));
    }

    private static double best(Run run, String kind) {
        return run.rows().stream()
                .filter(row -> row.get("kind").equals(kind))
                .mapToDouble(row -> Double.parseDouble(row.get("saving_usd")))
                .max()
                .orElse(0);
    }

    private List<Object> fiveDays() {
        return List.of(
                showings("R,generic,2018-04-01,2018-04-30,100"),
                file("resource_id,start,end,curtailment_mw\nR,2018-04-02 00:00,2018-04-07 00:00,100"));
    }

    @Test
    void theFlawOf2017IsFoundUnaided() {
        Run hourly = game(fiveDays(), "--max-mw", "1", "--method", "hourly");
        assertThat(Double.parseDouble(hourly.column("saving_usd").get(0))).isGreaterThanOrEqualTo(54_768);
        assertThat(hourly.column("move").get(0)).startsWith("Show 1 MW of category 1");
        assertThat(hourly.err()).contains("referred to FERC");
        // The filing's own figures for the same MW under the daily method: $69,319.86 − $69,049.43.
        assertThat(best(game(fiveDays(), "--max-mw", "1"), "showing")).isBetween(270.43, 1000.0);
        assertThat(best(game(fiveDays()), "showing")).isGreaterThanOrEqualTo(27_042);
    }

    @Test
    void aMovableOutageGoesToAWeekendAndAcrossTheMonthsEnd() {
        assertThat(best(game(fiveDays()), "outage")).isZero();
        List<Map<String, String>> moves = game(fiveDays(), "--movable", "all").rows().stream()
                .filter(row -> row.get("kind").equals("outage"))
                .toList();
        // Within April three weekdays are the fewest: $33,262.71 is left. Across its end, one in April and two
        // of May's 22.
        assertThat(moves)
                .filteredOn(row -> !row.get("move").contains("across"))
                .extracting(row -> row.get("saving_usd"))
                .containsExactly("36057.15");
        assertThat(moves)
                .filteredOn(row -> row.get("move").contains("across"))
                .extracting(row -> row.get("with_move_usd"))
                .containsExactly("13595.18");
    }

    @Test
    void aRunOfLimitsInAnHourlyTableMovesAsTheOutageWould() {
        Path hourly = folder.resolve("hourly.csv");
        Run.assess(fiveDays(), "--by", "hour", "--out", hourly).result();
        // As above, three weekdays are the fewest within April.
        assertThat(game(hourly, "--movable", "all").rows())
                .filteredOn(row ->
                        row.get("kind").equals("outage") && !row.get("move").contains("across"))
                .extracting(row -> row.get("saving_usd"))
                .containsExactly("36057.15");
    }

    @Test
    void selfScheduledFlexibleCapacityIsBetterBid() {
        Path hours = file(HOURLY_HEADER + day("R,2024-07-12", hour -> ",0,31,0,0,31,0,0"));
        // One day of 31 MW is 1 MW for the month: 94.5 % × $4,404.
        assertThat(best(game(hours), "bidding")).isEqualTo(4161.78);
    }

    @Test
    void capacityMovesToTheResourceWithRoom() {
        Run run = game(
                fiveDays(),
                showings("SPARE,generic,2018-04-01,2018-04-30,10"),
                file("resource_id,pmax_mw\nR,100\nSPARE,50"),
                "--resource",
                "R");
        // 40 of the 100 MW, at $693.1986 each.
        assertThat(run.row("portfolio"))
                .containsEntry("move", "Move 40 MW of generic to SPARE")
                .containsEntry("saving_usd", "27727.95");
    }

    /** The enumeration goes through the showings table's own path, and shares no code with the search's edits. */
    @ParameterizedTest
    @CsvSource({"daily, 1", "hourly, 2", "dmm, 3", "sdge, 4"})
    void theSearchMatchesExhaustiveEnumeration(String method, int seed) {
        Random random = new Random(seed);
        int pmax = 10;
        YearMonth month = YearMonth.of(2026, 2);
        String outages = IntStream.range(0, 3)
                .mapToObj(i -> month.atDay(1 + 9 * i + random.nextInt(4)))
                .map(start -> "R," + start + " 12:00," + start.plusDays(1 + random.nextInt(4)) + " 19:00,"
                        + (3 + random.nextInt(8)) + "\n")
                .collect(joining());
        List<Path> files = List.of(
                showings("R,generic,2026-02-01,2026-02-28,9"),
                file("resource_id,start,end,curtailment_mw\n" + outages),
                file("resource_id,pmax_mw\nR," + pmax));
        Study study = AsGiven.read(files, List.of(RuleValue.set(RuleKeys.METHOD, method, null, null, "")));
        RaaimRules rules = new RaaimRules(study.rulebook().in(month));
        ResourceRecords base = study.portfolio().get("R");
        Function<List<Showing>, Money> charge =
                more -> Methods.assess(MonthBuilder.build(study.portfolio(), base.withMoreShowings(more), rules), rules)
                        .charge();
        Money least = Capacity.FLEXIBLE.stream()
                .flatMap(category -> IntStream.rangeClosed(1, pmax)
                        .boxed()
                        .flatMap(mw -> IntStream.rangeClosed(1, 28)
                                .boxed()
                                .flatMap(first -> IntStream.rangeClosed(first, 28)
                                        .mapToObj(last -> Showing.of(
                                                "R", category, month.atDay(first), month.atDay(last), Mw.of(mw))))))
                .toList()
                .parallelStream()
                .map(showing -> charge.apply(List.of(showing)))
                .min(Money::compareTo)
                .orElseThrow();
        assertThat(best(game(files, "--method", method), "showing"))
                .isPositive()
                .isCloseTo(charge.apply(List.of()).minus(least).value(), within(0.011));
    }
}
