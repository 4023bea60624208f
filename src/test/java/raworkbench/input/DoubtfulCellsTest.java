package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.core.Progress;
import raworkbench.support.FileTest;
import raworkbench.support.Run;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Table;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.file.Unpacker;

/** Columns and cells that could be taken more than one way. */
class DoubtfulCellsTest extends FileTest {
    private static final String SHOWN = "resource_id,product,start_date,end_date,mw,";

    private String withColumn(String header) {
        Run run = Run.assess(file(SHOWN + header + "\nA,generic,2018-04-01,2018-04-30,5,1\n"));
        assertThat(run.numbers("obligation_mw")).containsExactly(5.0);
        return run.err();
    }

    @Test
    void valuesUnderNoNameAreAWarningButRowNumbersAndBlanksAreNot() {
        assertThat(withColumn("")).contains("line 2: \"1\" is in column 6, which has no name");
        String hourly = HOURLY_HEADER.strip() + ",\nR,2018-04-02,17,DA,5,0,0,0,0,5,0,";
        assertThat(Run.assess(file(hourly + "000\n")).err()).contains("\"000\" is in column 12");
        assertThat(Run.assess(file(hourly + "\n")).err()).doesNotContain("has no name");
        Run numbered = Run.assess(file("," + SHOWN + "\n0,A,generic,2018-04-01,2018-04-30,5,\n"));
        assertThat(numbered.numbers("obligation_mw")).containsExactly(5.0);
        assertThat(numbered.err()).doesNotContain("has no name");
    }

    @Test
    void aStoredScenariosFractionIsDoubtedToo() {
        Path db = folder.resolve("db");
        Run.of("store", "import", "--db", db, "--case", "c", "sample-data/five-day-outage")
                .result();
        Run.of("scenario", "save", "Typo", "--db", db, "lower=0.9").result();
        assertThat(Run.assess("--db", db, "--case", "c", "--scenario", "Typo").err())
                .containsOnlyOnce("lower = 0.9 is read as 0.9 %");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Effective End Date | means the same as "end_date"
            is_exempt          | looks like exempt
            exmpt              | looks like exempt
            CPM                | looks like cpm_price
            Local MW           | looks like a second mw
            mw2                | looks like a second mw
            Energy MWh         | its figures are left out
            Market             | every row counts as it stands
            ApprovalStatus     | every row counts as it stands
            UOM                | every row counts as it stands
            Node               | every row counts as it stands
            """)
    void anUnusedColumnThatCouldChangeTheAnswerIsAWarning(String header, String why) {
        assertThat(withColumn(header)).containsPattern("warning: .*has no use for \"" + header + "\", .*" + why);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Resource name", "Unit Name", "Comments", "Contract", "Analyst"})
    void aColumnThatOnlyDescribesIsANote(String header) {
        assertThat(withColumn(header)).containsPattern("note: .*has no use for \"" + header + "\"\\.");
    }

    @ParameterizedTest
    @ValueSource(strings = {"2018-04-30 00:00", "4/30/2018 23:59", "4/30/2018 11:59:59 PM", "2018-05-01T06:59:59Z"})
    void aDateMayCarryItsFirstOrLastMinute(String end) {
        assertThat(Run.assess(showings("A,generic,2018-04-01," + end + ",5")).result())
                .isEqualTo(Run.assess(showings("A,generic,2018-04-01,2018-04-30,5"))
                        .result());
    }

    @ParameterizedTest
    @ValueSource(strings = {"2018-04-30 12:00", "2018-04-30 23:58", "2018-04-30 24:00"})
    void aDateWithAnyOtherTimeIsRefused(String end) {
        assertThat(Run.assess(showings("A,generic,2018-04-01," + end + ",5")).refusal())
                .contains("a date without a time of day");
    }

    @ParameterizedTest
    @CsvSource({"raaim assess, five-day-outage, hourly", "ucap cushion, made-up-market, tight hours"})
    void hourlyResultsAreReadBackWithoutAWarning(String command, String sample, String table) {
        Path saved = folder.resolve("hours.csv");
        Run.of(List.of(command.split(" ")), Path.of("sample-data", sample), "--by", "hour", "--out", saved)
                .result();
        Run again = Run.of("rules", saved);
        assertThat(again.status()).as(again.err()).isZero();
        assertThat(again.err())
                .contains("the " + table + " table has no use for")
                .doesNotContain("warning");
    }

    @Test
    void anEndThatIsAWholeSerialNumberHasNoTime() {
        Path outages = file("resource_id,start,end,curtailment_mw\nA,43192,43196,5");
        assertThat(Run.assess(showings("A,generic,2018-04-01,2018-04-30,5"), outages)
                        .err())
                .contains("the end 43196 is read as 00:00");
    }

    @Test
    void aDashWhereABlankIsAllowedIsWarnedOf() {
        assertThat(Run.assess(file(SHOWN + "cpm_price\nA,generic,2018-04-01,2018-04-30,5,-"))
                        .err())
                .containsPattern("warning: .*a dash under cpm_price is read as 0. If it stands for no value");
    }

    @Test
    void aColumnOfFractionsForPercentagesIsWarnedOf() {
        String header = "resource_id,month,nqc_mw,elcc_pct\nA,2018-04,5,0.14\n";
        assertThat(Run.of("rules", file(header)).err()).contains("0.14 under elcc_pct is read as 0.14 %");
        assertThat(Run.of("rules", file(header + "A,2018-05,5,16")).err()).doesNotContain("warning");
    }

    @Test
    void anErrorValueIsRefusedInAFileButStillReadFromStoredRows() {
        Path path = file(SHOWN + "lse_id\nA,generic,2018-04-01,2018-04-30,5,#N/A");
        assertThat(Run.assess(path).refusal()).contains("column lse_id: found \"#N/A\"");

        Column lse = Column.text("lse_id");
        Problems problems = new Problems();
        List<String> read = new ArrayList<>();
        try (Unpacker unpacker = new Unpacker(Limits.STANDARD, problems, Progress.NONE)) {
            Table.nearest(
                            unpacker.open(Input.of(path)).get(0).sheets().get(0),
                            List.of(Layout.of("kept", List.of(lse))))
                    .orElseThrow()
                    .read(problems, Progress.NONE, row -> read.add(row.text(lse)));
        }
        assertThat(read).containsExactly("#N/A");
        assertThat(problems.count()).isZero();
    }
}
