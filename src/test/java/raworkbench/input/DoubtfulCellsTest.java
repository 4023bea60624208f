package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** Columns and cells that could be taken more than one way. */
class DoubtfulCellsTest extends FileTest {
    private static final String SHOWN = "resource_id,product,start_date,end_date,mw,";

    private Run withColumn(String header, String... options) {
        return Run.assess(file(SHOWN + header + "\nA,generic,2018-04-01,2018-04-30,5,1\n"), List.of(options));
    }

    @Test
    void valuesUnderNoNameAreAskedAboutButRowNumbersAndBlanksAreNot() {
        assertThat(withColumn("").refusal()).contains("line 2: \"1\" is in column 6, which has no name");
        String hourly = HOURLY_HEADER.strip() + ",\nR,2018-04-02,17,DA,5,0,0,0,0,5,0,";
        assertThat(Run.assess(file(hourly + "000\n")).refusal()).contains("\"000\" is in column 12");
        assertThat(Run.assess(file(hourly + "\n")).err()).doesNotContain("has no name");
        Run numbered = Run.assess(file("," + SHOWN + "\n0,A,generic,2018-04-01,2018-04-30,5,\n"));
        assertThat(numbered.numbers("obligation_mw")).containsExactly(5.0);
        assertThat(numbered.err()).doesNotContain("has no name");
    }

    @Test
    void aScenarioCannotBeSavedWithAFraction() {
        assertThat(Run.of("scenario", "save", "Typo", "--db", folder.resolve("db"), "lower=0.9")
                        .refusal())
                .contains("expected 90%");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            Effective End Date | means the same as "end_date"
            exempt_reason      | looks like exempt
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
    void anUnusedColumnThatCouldChangeTheAnswerIsAskedAbout(String header, String why) {
        String answer = "column:" + header + "=ignore";
        assertThat(withColumn(header).refusal())
                .containsPattern("has no use for \"" + header + "\", .*" + why)
                .contains(answer);
        assertThat(withColumn(header, "--answer", answer).numbers("obligation_mw"))
                .containsExactly(5.0);
    }

    @ParameterizedTest
    @ValueSource(strings = {"Resource name", "Unit Name", "Comments", "Counterparty", "Analyst"})
    void aColumnThatOnlyDescribesIsANote(String header) {
        Run run = withColumn(header);
        assertThat(run.numbers("obligation_mw")).containsExactly(5.0);
        assertThat(run.err()).containsPattern("note: .*has no use for \"" + header + "\"\\.");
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
                        .refusal())
                .contains("an end such as 43196");
    }

    @Test
    void anErrorValueIsRefusedInAnOptionalColumnOfText() {
        Path path = file(SHOWN + "lse_id\nA,generic,2018-04-01,2018-04-30,5,#N/A");
        assertThat(Run.assess(path).refusal()).contains("column lse_id: found \"#N/A\"");
    }
}
