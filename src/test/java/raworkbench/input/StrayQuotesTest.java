package raworkbench.input;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import raworkbench.support.FileTest;
import raworkbench.support.Run;

/** Two stray quotes make one cell of the rows between them. In these made-up tables, a slash between spaces ends a line. */
class StrayQuotesTest extends FileTest {
    private static final String OUT = "2025-07-07 00:00,2025-07-12 00:00";

    private static final String BIDS = "resource_id,trade_date,hour_ending,self_schedule_mw,economic_mw,comment";

    private Run assess(String table, String lineEnd) {
        return Run.assess(
                showings("A,generic,2025-07-01,2025-07-31,100"),
                file(table.replace("OUT", OUT).replace("BIDS", BIDS).replace(" / ", lineEnd)));
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', quoteCharacter = '`', textBlock = """
            2 | resource_id,start,end,curtailment_mw,comment / A,OUT,100,"tube leak / A,OUT,100,x / A,OUT,100,valve 3"
            3 | resource_id,start,end,curtailment_mw,comment / A,OUT,1, / A,OUT,100,"leak / A,7/14/2025 1:00,,5,valve 3"
            2 | resource_id,comment,start,end,curtailment_mw / A,"leak,OUT,100 / A,valve 3",OUT,100
            2 | resource_id,start,end,curtailment_mw,comment,notes / A,OUT,100,"leak / A,OUT,100 / "
            2 | resource_id,start,end,curtailment_mw,comment / "A,OUT,100,tube leak / A,OUT,100,valve 3"
            1 | resource_id,start,end,curtailment_mw,"comment / A,OUT,100,valve 3" / A,OUT,100,x
            2 | resource_id;pmax_mw;comment / A;100,5;"old / B;50;valve 3"
            2 | BIDS / A,2025-07-01,1,0,5," / A,2025-07-01,2,0,5,"
            4 | BIDS / A,2025-07-01,1,0,5, / A,2025-07-02,2,0,5, / A,2025-07-01,2,0,5,"x / A,2025-07-01,3,0,5,y"
            """)
    void rowsWithinQuotesAreRefusedWhereTheyStart(int line, String table) {
        for (String lineEnd : List.of("\n", "\r\n", "\r")) {
            assertThat(assess(table, lineEnd).refusal()).contains("line " + line + ": a quote opens a cell here");
        }
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "resource_id,start,end,curtailment_mw,comment / A,OUT,100,\"tube leak / crew called /  / back on Friday\"",
                "resource_id,start,end,curtailment_mw,comment / A,OUT,100,\"To replace: / pump, valve, seal, gasket, bolts\"",
                "resource_id,start,end,curtailment_mw,comment / A,OUT,100,\"Readings: / 1,2,3,4,5 / 2025-07-08, 40 MW\"",
                "resource_id,comment,start,end,curtailment_mw / A,\"leak / mended, tested\",OUT,100",
                "resource_id,start,end,curtailment_mw,\"comment / (free text, optional)\" / A,OUT,100,x"
            })
    void aNoteOfSeveralLinesIsRead(String table) {
        assertThat(assess(table, "\n").column("charge_usd")).containsExactly("75868.91");
    }
}
