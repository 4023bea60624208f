package raworkbench.raaim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** An offer counts only as far as its unit could make good on it. */
class DoubtfulBidsTest extends FileTest {
    /** Each shows 200 flexible MW or, if slow, the 120 above its Pmin. */
    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
        200,80,200,240         | 120 | 80,120    | 120 |
        200,80,200,240         | 120 | 0,200     | 120 | the first 80 MW of its offer are not flexible
        200,80,200,240         | 120 | 0,120     | 40  | the first 80 MW of its offer are not flexible
        200,80,200,240         | 120 | 40,100    | 60  | the first 80 MW of its offer are not flexible
        200,80,200,240         | 120 | 0,0       | 0   |
        200,80,200,30          | 200 | 0,200     | 200 |
        200,0,200,10           | 200 | 120,200   | 80  | it offers up to 320 MW, which counts up to its Pmax of 200 MW
        100,-100,100,0,storage | 200 | 0,200     | 200 | it offers up to 200 MW
        100,-100,100,0,storage | 200 | 0,2000,50 | 150 | it offers up to 2,000 MW
        """)
    void anOfferIsFittedToItsUnit(String unit, int shown, String bid, double flexible, String note) {
        Run run = Run.assess(new MadeUpRecords()
                .resource("A," + unit)
                .shown("A", "flex1", shown)
                .bids("A", bid)
                .in(folder));
        assertThat(run.number("availability_pct")).isCloseTo(100 * flexible / shown, within(1e-6));
        assertThat(run.err().lines())
                .hasSize(note == null ? 0 : 1)
                .allMatch(line -> line.startsWith("note: A, July 2025") && line.contains(note));
    }
}
