package raworkbench.raaim.check;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import raworkbench.support.FileTest;
import raworkbench.support.MadeUpRecords;
import raworkbench.support.Run;

/** A made-up 100 MW unit whose bids stop on 15 July 2025, which leaves 12 of the month's 22 days. */
class NotLoadedCasesTest extends FileTest {
    private static final String STATEMENT = "resource_id,month,product,charge_code,amount_usd\n";

    private final MadeUpRecords records = new MadeUpRecords()
            .resource("A,100,0,,10")
            .shown("A", "generic", 100)
            .bids("A", "", 1, 15, "0,100,0");

    private Run raaim(String command, Object... more) {
        return Run.of("raaim", command, records.in(folder), "--format", "csv", Run.flat(more));
    }

    @Test
    void thatNothingWasOfferedIsACause() {
        // (1,200 − 121) MW-days at $4,404 ÷ 22.
        Path statement = file(STATEMENT + "A,2025-07,generic,8830,215996.18");
        assertThat(raaim("check", statement).differences().row("bids"))
                .containsEntry("computed_usd", "0.00")
                .containsEntry("rests_on", "forecast")
                .containsEntry(
                        "detail", "Nothing was offered on the days that are not loaded (16–18, 21–25, 28–31 Jul).");
        assertThat(raaim("check", statement, "--set", "bids.complete=true").row("match"))
                .containsEntry("rests_on", "records");
    }

    @Test
    void itIsTriedWithAnotherChangeToo() {
        // Without the outage, 12 days are lost and not 14.
        records.outage("A", "07 00:00", "09 00:00", 100);
        assertThat(raaim("check", file(STATEMENT + "A,2025-07,generic,8830,215996.18"))
                        .differences()
                        .column("detail"))
                .anySatisfy(
                        detail -> assertThat(detail).contains("Two changes", "was not counted", "Nothing was offered"));
    }

    @Test
    void eachLineHasItsOwnMark() {
        records.resource("B,100,0,,10").shown("B", "generic", 100);
        Path statement = file(STATEMENT + "A,2025-07,generic,8830,0\nB,2025-07,total,8830,0");
        assertThat(raaim("check", statement).column("rests_on")).containsExactly("forecast", "estimate");
        assertThat(raaim("check", statement, "--by", "line").column("rests_on"))
                .containsExactly("forecast", "estimate");
    }

    @Test
    void theOutlookAgreesWithTheAssessment() {
        // The outage runs past the last bids, and B has filed its day-ahead bids early, for half of its MW.
        records.outage("A", "14 00:00", "19 00:00", 100)
                .resource("B,100,0,,10")
                .shown("B", "generic", 100)
                .bids("B", "", 1, 15, "0,100,0")
                .bids("B", "DA", 16, 22, "0,50,0");
        // 500 and 250 MW-days are lost.
        assertThat(raaim("outlook").column("charge_usd"))
                .containsExactly("75868.91", "25823.45")
                .isEqualTo(raaim("assess").column("charge_usd"));
        assertThat(raaim("outlook").column("rests_on")).containsOnly("forecast");
        assertThat(raaim("outlook", "--set", "bids.complete=true").row("A"))
                .containsEntry("charge_usd", "256032.55")
                .containsEntry("rests_on", "records");
    }

    @Test
    void theProgramsOwnDaysAreNotTakenForCaisos() throws IOException {
        Path data = records.outForFiveDays("A", 100).in(folder);
        Path statement = file(STATEMENT + "A,2025-07,generic,8830,95887.09");
        String without = Run.of("raaim", "check", data, statement, "--format", "csv")
                .differences()
                .result();
        Path days = Files.writeString(
                data.resolve("days.csv"), Run.assess(data, "--by", "day").result());
        assertThat(Run.of("raaim", "check", data, statement, "--format", "csv")
                        .differences()
                        .result())
                .isEqualTo(without)
                .contains(",outage,");
        Path apart = Files.move(days, folder.resolve("days.csv"));
        Run named = Run.of("raaim", "check", data, statement, apart, "--format", "csv");
        assertThat(named.out()).isIn("", without);
        assertThat(named.err()).contains("own output");
    }
}
