package raworkbench.input;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import raworkbench.app.mapping.Guess;
import raworkbench.app.mapping.Suggestion;
import raworkbench.app.mapping.UnknownSheets;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.input.mapping.FormulaChoices;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.mapping.FormulaChoice;
import raworkbench.table.mapping.GuessDoubt;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;
import raworkbench.table.mapping.SheetSample;

/** The guess on made-up layouts, each with the table that it means. It may be unsure, but never wrong without saying so. */
class GuessedLayoutsTest extends FileTest {

    private static final Path LAYOUTS = Path.of("src/test/resources/layouts");

    /** Those whose headers do not say enough, so that the guess must leave something to the user. */
    private static final Set<String> UNKNOWABLE = Set.of(
            "outages-availability-only",
            "meter-readings",
            "statement-invoice-lines",
            "statement-shadow",
            "bids-price-first",
            "outages-operator-log");

    static Stream<String> layouts() throws IOException {
        try (Stream<Path> files = Files.list(LAYOUTS)) {
            return files.map(file -> file.getFileName().toString().replace(".txt", "")).sorted().toList().stream();
        }
    }

    @ParameterizedTest
    @MethodSource("layouts")
    void aLayoutIsGuessedRightlyOrWithACaution(String name) throws IOException {
        String[] parts = Files.readString(LAYOUTS.resolve(name + ".txt")).split("(?m)^--- .*\\R", -1);
        Path export = file(parts[1]);
        Suggestion guess = Suggestion.of(export, null, null, Progress.NONE);
        String json = MappingJson.write(guess.mapping());
        if (UNKNOWABLE.contains(name)) {
            assertThat(guess.notices()).as(json).anyMatch(notice -> notice.kind() == NoticeKind.GUESS_IN_DOUBT);

        } else {
            assertThat(guess.notices()).as(json).noneMatch(notice -> notice.kind() == NoticeKind.GUESS_IN_DOUBT);
            assertThat(records(export, guess.mapping())).as(json).isEqualTo(records(file(parts[2])));
        }
    }

    private Run assessThroughGuess(Path export, Path other) {
        return Run.assess(
                export,
                other,
                "--mapping",
                file("guess.json", Run.of("mapping", "suggest", export).result().getBytes(UTF_8)));
    }

    /** 100 MW × (94.5 % − 17 ÷ 22) × $4,404. */
    @Test
    void aTotalBesideItsPartsCountsOnce() {
        Run run = assessThroughGuess(
                file("""
                Status,Supplier,Resource ID,Local RA (MW),System RA (MW),Total RA Capacity (MW),Effective Start Date,Effective End Date,SCID of LSE
                Passed,SC1,MY_UNIT,60,40,100,07/01/2025 00:00:00,07/31/2025 23:59:59,LSE1
                """),
                file("resource_id,start,end,curtailment_mw\nMY_UNIT,2025-07-07 00:00,2025-07-12 00:00,100\n"));
        assertThat(run.numbers("obligation_mw")).containsExactly(100.0);
        assertThat(run.column("charge_usd")).containsExactly("75868.91");
    }

    /** 100 MW × (94.5 % − 13 ÷ 22) × $4,404. */
    @Test
    void anOpenTicketCounts() {
        assertThat(assessThroughGuess(file("""
                Ticket,Plant,Out from,Back at,Derate (MW),Kind,State
                1,A,2025-07-01 00:00,2025-07-01 01:00,1,Forced,Closed
                2,A,2025-07-21 00:00,,100,Forced,Open
                """), showings("A,generic,2025-07-01,2025-07-31,100"))
                        .column("charge_usd"))
                .containsExactly("155941.64");
    }

    @Test
    void anHoursMwhOfDemandAreItsLoadButFiveMinutesAreNot() {
        String load = """
                DateTime,gas_MWh,hydro_MWh,solar_MWh,wind_MWh,demand_MWh
                06/10/2025 00:00,8000,2000,0,1000,22000
                06/10/2025 01:00,8000,2000,0,1000,22000
                """;
        Path hourly = file(load);
        assertThat(records(
                        hourly, Suggestion.of(hourly, null, null, Progress.NONE).mapping()))
                .isEqualTo(records(
                        file("time,load,wind,solar\n2025-06-10 00:00,22000,1000,0\n2025-06-10 01:00,22000,1000,0\n")));
        assertThat(guess(load.replace("01:00", "00:05")).doubts())
                .extracting(GuessDoubt::column)
                .contains("load", "wind", "solar");
    }

    @Test
    void aLaterFilesLiveStatusAndFirstChargeAreKept() {
        Mapping outages = guess(
                        "Ticket,Unit,From,To,Derate,State\n1,A,2025-07-01 00:00,2025-07-02 00:00,5,CLOSED\n2,A,2025-07-03 00:00,2025-07-04 00:00,5,CANCELLED\n")
                .mapping();
        assertThat(records(
                        file("Ticket,Unit,From,To,Derate,State\n3,A,2025-08-01 00:00,2025-08-02 00:00,5,OUT\n"),
                        outages))
                .anyMatch(line -> line.startsWith("A,2025-08-01"));
        String header = "Trade Date,Charge Code,Bill Determinant,RSRC_ID,Value\n";
        Mapping statement = guess(header + "08/01/2026,8831,BA_MTH_RSRC_TOT_RAAIM_INCV_STLMT@AMOUNT,A,-5\n")
                .mapping();
        assertThat(records(
                        file(
                                header
                                        + "09/01/2026,8830,BA_MTH_RSRC_TOT_RAAIM_NON_AVAIL_STLMT@AMOUNT,A,7\n09/01/2026,8830,BA_MTH_RSRC_RAAIM_PRICE@PRICE,A,4404\n"),
                        statement))
                .satisfiesExactly(
                        line -> assertThat(line).startsWith("A,2026-09,total,8830,7"),
                        table -> assertThat(table).isEqualTo("statement"));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Unit,From,To,MW/A,2025-07-01,2025-07-31,50 | ''
            Unit,Date,HE1,HE2,HE3,HE4/A,2025-07-01,5,5,5,5 | economic_mw
            Unit,Date,HE,MW1,Price1,MW2,Price2/A,2025-07-01,7,40,20,15,30 | curve_high_mw
            Unit,Timestamp,Bid MW/A,2025-07-01 07:00,40 | hour_ending
            Unit,Date,HE,DA Bid MW,RT Bid MW/A,2025-07-01,7,40,30 | economic_mw
            Unit,From,To,System MW,Flex MW/A,2025-07-01,2025-07-31,50,20 | product
            Unit,From,To,System MW,Local MW,Total MW/A,2025-07-01,2025-07-31,50,20,50 | mw
            Unit,RA Date,System MW/A,2025-07-01,50 | end_date
            Ticket,Unit,From,To,Pmax,Availability/1,A,2025-07-01 07:00,2025-07-02 07:00,200,50 | curtailment_mw
            Ticket,Unit,From,To,Derate,Planned/1,A,2025-07-01 07:00,2025-07-02 07:00,50,Y | type
            Unit,Pmax,Pmin,Startup Time/A,100,20,2 | start_up_minutes
            Month,Resource,Charge Code,Determinant,Amount/2025-07,A,8830,SOME_PRICE,4404 | amount_usd
            """)
    void whatHeadersDoNotSayIsLeftToTheUser(String lines, String column) {
        assertThat(guess(lines.replace('/', '\n')).doubts())
                .extracting(GuessDoubt::column)
                .contains(column);
    }

    @Test
    void aColumnIsNeverFilledByItsShapeAlone() {
        Guess guess = guess("Ticket,Unit,From,To,Crew size\n1,A,2025-07-01 07:00,2025-07-02 07:00,4\n");
        assertThat(guess.mapping().headers()).doesNotContainKey("Crew size");
    }

    @Test
    void formulasAreOfferedInPlainWords() {
        SheetSample sample = sample("Unit,Pmax,Availability MW,Lost kW\nA,100,40,60000\n");
        Layout outages = UnknownSheets.table("outages");
        Column curtailment = outages.columns().get(outages.names().indexOf("curtailment_mw"));
        assertThat(FormulaChoices.of(sample, outages, curtailment))
                .containsExactly(
                        new FormulaChoice("Lost kW, kW as MW", "[Lost kW] / 1000"),
                        new FormulaChoice("Pmax less Availability MW", "[Pmax] - [Availability MW]"));
    }

    private SheetSample sample(String text) {
        return UnknownSheets.all(List.of(file(text)), Progress.NONE).get(0);
    }

    private Guess guess(String text) {
        return UnknownSheets.guess(sample(text));
    }

    /** Showings add up, so those that differ only in their MW are taken together, and those of 0 MW say nothing. */
    private static List<String> records(Path file, Mapping... mappings) {
        List<String> lines = EveryTableTest.read(List.of(file), mappings);
        if (!lines.get(0).equals("showings")) {
            return lines.stream().sorted().toList();
        }
        Map<String, Double> sums = new TreeMap<>();
        lines.stream()
                .skip(1)
                .map(line -> new ArrayList<>(List.of(line.split(",", -1))))
                .forEach(cells -> {
                    double mw = Double.parseDouble(cells.remove(4));
                    sums.merge(String.join(",", cells), mw, Double::sum);
                });
        return sums.entrySet().stream()
                .filter(sum -> sum.getValue() != 0)
                .map(Object::toString)
                .toList();
    }
}
