package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.YearMonth;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import raworkbench.app.check.Check;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.raaim.StatedCharge;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.statement.LineKey;
import raworkbench.support.FileTest;

/** The statement check's lines as the window gets them. No resource here has a charge of its own. */
class CheckedLinesTest extends FileTest {
    private StudyCache study(String statement) {
        return new StudyCache(ReadFiles.read(
                List.of(
                        showings("A,generic,2025-07-01,2025-07-31,100\nB,generic,2025-07-01,2025-07-31,100"),
                        file("resource_id,month,product,charge_code,amount_usd\n" + statement)),
                List.of(),
                Progress.NONE));
    }

    private static OutcomeTable<?> lines(StudyCache study) {
        OutcomeTable<?> lines = new Check()
                .answer(new Request(study, Selection.ALL, Map.of(), Saved.NOTHING, Progress.NONE))
                .level("line");
        lines.arrangeForWindow();
        return lines;
    }

    @Test
    void theLargestDifferenceIsFirst() {
        assertThat(lines(study("A,2025-07,generic,8830,0.10\nB,2025-07,generic,8830,0.60"))
                        .subject(0))
                .startsWith("B,");
    }

    @Test
    void theMonthPageAndTheCheckNameACombinedLineAlike() {
        StudyCache study = study("A,2025-07,combined,8830,0\nB,2025-07,combined,8830,0\nB,2025-07,total,8830,0");
        List<LineKey> stated = Stream.of("A", "B")
                .flatMap(id ->
                        StatedCharge.of(
                                study.study(), study.assess(Selection.ALL).one(id, YearMonth.of(2025, 7)))
                                .stream())
                .map(StatedCharge::key)
                .toList();
        assertThat(stated.get(0).product()).isEqualTo("total");
        assertThat(lines(study).items())
                .extracting(line -> ((CheckedLine) line).finding().key())
                .containsExactlyInAnyOrderElementsOf(stated);
    }
}
