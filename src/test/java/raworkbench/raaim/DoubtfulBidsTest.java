package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** Bids that a unit could not have made count as given, but never silently. */
class DoubtfulBidsTest extends FileTest {
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
    200,80,200,240        | 100 | 80,120  |
    200,80,200,240        | 100 | 0,200   | its Pmin of 80 MW is not flexible
    200,80,200,240        | 100 | 40,160  | a self-schedule of only 40 MW
    200,80,200,240        | 0   | 0,120   | its Pmin of 80 MW is not flexible
    200,80,200,240        | 0   | 0,200   |
    200,80,200,240        | 100 | 0,0     |
    200,80,200,30         | 100 | 0,200   |
    200,80,200,240        | 100 | 80,200  | it offers up to 280 MW, above its Pmax of 200 MW
    200,0,200,10          | 0   | 0,200.01 |
    200,-200,200,0,storage | 100 | 0,400,200 |
    200,-200,200,0,storage | 100 | 0,2000,200 | it offers up to 2,000 MW
    """)
    void aBidThatDoesNotFitItsUnitGetsAWarning(String unit, int flexible, String bid, String warning) {
        MadeUpRecords records = new MadeUpRecords()
                .resource("A," + unit)
                .shown("A", "generic", 190)
                .shown("A", "flex1", flexible)
                .bids("A", bid);

        List<String> warnings = Run.assess(records.in(folder))
                .err()
                .lines()
                .filter(line -> line.startsWith("warning: A, July 2025"))
                .toList();

        assertThat(warnings).hasSize(warning == null ? 0 : 1).allMatch(line -> line.contains(warning));
    }
}
