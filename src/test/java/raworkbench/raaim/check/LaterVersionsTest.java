package raworkbench.raaim.check;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.app.correction.Corrections;
import raworkbench.app.study.Study;
import raworkbench.core.Money;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.core.statement.Versions;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.support.EveryRoute;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/** Made-up statements that are restated. */
class LaterVersionsTest extends FileTest {
    private static final String HEADER = "resource_id,month,charge_code,amount_usd,version\n";

    /** Each line is a resource, a code and an amount, with spaces between. */
    private Path version(String name, String... lines) {
        return file(HEADER
                + Stream.of(lines)
                        .map(line -> line.replaceFirst(" ", ",2026-08,").replace(' ', ',') + "," + name + "\n")
                        .collect(joining()));
    }

    private static Run versions(Object... args) {
        return Run.of("raaim", "versions", "--format", "csv", Run.flat(args));
    }

    private static List<String> moved(Run run) {
        return run.rows().stream()
                .filter(row -> !row.get("change_usd").equals("0.00"))
                .map(row -> row.get("resource_id") + " " + row.get("charge_code") + " " + row.get("change_usd"))
                .toList();
    }

    @Test
    void aLineThatAWholeVersionLacksWasReversed() {
        Path[] input = {
            version("T+9B", "A 8830 17720.86", "B 8830 40317.57"),
            version("T+70B", "A 8830 17720.86"),
            showings("A,generic,2026-08-01,2026-08-31,100\nB,generic,2026-08-01,2026-08-31,100"),
            file("resource_id,start,end,curtailment_mw\nA,2026-08-17 00:00,2026-08-19 00:00,100\n")
        };
        assertThat(moved(EveryRoute.of(folder, "raaim versions", input))).containsExactly("B 8830 -40317.57");
        assertThat(Run.of("raaim", "check", "--format", "csv", List.of(input)).row("B"))
                .containsEntry("statement_usd", "0.00")
                .containsEntry("cause", "match");
        for (String command : List.of("versions", "check")) {
            assertThat(Run.of("raaim", command, List.of(input), "--resource", "B", "--explain")
                            .result()
                            .replaceAll("\\s+", " "))
                    .contains("reversed to $0", "our reading");
        }
    }

    @Test
    void aVersionThatRepeatsNothingHoldsOnlyChanges() {
        assertThat(moved(versions(version("1", "A 8830 10", "B 8830 20"), version("2", "A 8830 15"))))
                .containsExactly("A 8830 5.00");
    }

    @Test
    void aVersionIsWholeOnlyForItsCodesAndCoordinators() {
        Path resources = file("resource_id,pmax_mw,scheduling_coordinator\nA,1,ONE\nB,1,ONE\nC,1,TWO\n");
        assertThat(moved(versions(
                        resources,
                        version("1", "A 8830 10", "B 8830 20", "B 8831 -5", "C 8830 30", "A 6470 7"),
                        version("2", "A 8830 10"))))
                .containsExactly("B 8830 -20.00");
    }

    @Test
    void aReversedLineStaysSoUntilAVersionStatesItAgain() {
        List<Path> two = List.of(version("1", "A 8830 10", "B 8830 20"), version("2", "A 8830 10"));
        assertThat(moved(versions(two, version("3", "A 8830 10", "C 8830 1"), "--from", "1")))
                .containsExactly("B 8830 -20.00", "C 8830 1.00");
        assertThat(moved(versions(two, version("3", "B 8830 25")))).containsExactly("B 8830 25.00");
    }

    @Test
    void aVersionThatLacksMoreThanHalfIsAskedAbout() {
        Path[] input = {version("T+9B", "A 8830 10", "B 8830 20", "C 8830 30"), version("T+70B", "A 8830 10")};
        assertThat(versions(List.of(input)).refusal()).contains("lacks 2 of the 3", "version:2026-08/T+70B=whole");
        assertThat(moved(EveryRoute.answering(
                        List.of("--answer", "version:2026-08/T+70B=whole"), folder, "raaim versions", input)))
                .containsExactly("B 8830 -20.00", "C 8830 -30.00");
        assertThat(moved(versions(List.of(input), "--answer", "version=changes")))
                .isEmpty();
    }

    @Test
    void aTypedLineMakesNoVersionWhole() {
        Corrections typed = Corrections.NONE.type(line("A", "2"));
        Dataset data = new Dataset();
        List.of("A", "B")
                .forEach(id ->
                        data.add(Tables.STATEMENT, line(id, "1"), new Place(new Place.Origin("statement.csv", ""), 2)));
        assertThat(Versions.latest(Study.ofCase(data, typed.list(), new Problems())
                        .records()
                        .of(Tables.STATEMENT)))
                .containsExactly(line("A", "2"), line("B", "1"));
    }

    private static StatementLine line(String id, String version) {
        return new StatementLine(
                new LineKey(id, YearMonth.of(2026, 8), LineKey.TOTAL, ChargeCode.RAAIM_CHARGE),
                Money.of(10),
                version,
                null,
                null,
                null);
    }

    /** At 90 MW, two days out and three at 60 MW lose 270 of 1,890 MW-days. 90.5 MW would give $35,226.23. */
    @ParameterizedTest
    @CsvSource({"34823.06,showing,taken as 90 MW", "35226.23,unexplained,No listed change"})
    void aShowingIsTriedAtWholeMwWithNoObligationStated(String amount, String cause, String detail) {
        Run run = Run.of(
                        "raaim",
                        "check",
                        "--format",
                        "csv",
                        showings("A,generic,2026-10-01,2026-10-31,100"),
                        file("resource_id,pmax_mw\nA,100\n"),
                        file(
                                "resource_id,start,end,curtailment_mw\nA,2026-10-19 00:00,2026-10-21 00:00,100\nA,2026-10-21 00:00,2026-10-24 00:00,40\n"),
                        file(HEADER + "A,2026-10,8830," + amount + ",\n"))
                .differences();
        assertThat(run.row("A", cause).get("detail")).contains(detail);
    }
}
