package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;
import raworkbench.support.MadeUpRecords;

/** The monitor's fleet screen in the window. */
class ScreenJourneyTest extends WindowTest {
    @Test
    void aBaselineOpensAsAWhatIfWithTheSameCent() throws IOException {
        MadeUpRecords records = new MadeUpRecords();
        for (String id : List.of("MIXED", "TOKEN", "SPARE")) {
            records.resource(id + ",100,0,100,10");
        }
        records.shown("TOKEN", "generic", 100)
                .shown("TOKEN", "flex1", 1)
                .outForFiveDays("TOKEN", 100)
                .bids("TOKEN", "0,100")
                .bids("SPARE", "0,100");
        records.shown("MIXED", "generic", 3, 8, 100)
                .shown("MIXED", "generic", 12, 31, 100)
                .shown("MIXED", "flex2", 12, 31, 30)
                .outForFiveDays("MIXED", 100)
                .bids("MIXED", "", 3, 31, "0,100")
                .substitution("MIXED", "SPARE", "generic", "07 00:00", "09 00:00", 100);
        importAs("Fleet", records.in(folder));
        press("#page-policy");
        press("#operation-screen");
        // The baseline loses five of 22 days: (94.5 % − 17 ÷ 22) × $440,400. As shown, MIXED loses none.
        assertThat(text("#stat-largestsaving")).isEqualTo("$75,868.91");
        assertThat(text("#stat-resourcesthatsave")).isEqualTo("2 of 3");
        screenshot("screen-parts");
        press("#link-openbaseline");
        assertThat(text("#generic-charge")).isEqualTo("$75,868.91");
        screenshot("screen-baseline");
    }

    @Test
    void itOpensOnAllTheMonthsAndCanBeNarrowed() throws IOException {
        importAs("Fleet", save("showings.csv", """
        resource_id,product,start_date,end_date,mw
        A,generic,2025-06-01,2025-08-31,100
        """));
        press("#page-policy");
        press("#operation-screen");
        assertThat(lookup("in 0 of 3 resource-months").tryQuery()).isPresent();

        choose("#month", "July 2025");
        choose("#span", "July 2025 only");
        assertThat(lookup("in 0 of 1 resource-month").tryQuery()).isPresent();
    }

    @Test
    void anEstimateAtNqcIsNeitherOfferedNorCalledClear() throws IOException {
        importAs(
                "Public",
                save("resources.csv", "resource_id,pmax_mw,nqc_mw\nA,100,100\n"),
                save("outages.csv", "resource_id,start,end,curtailment_mw\nA,2025-07-07 00:00,2025-07-12 00:00,100\n"));
        press("#page-policy");
        press("#operation-screen");
        assertThat(lookup("#empty").tryQuery()).isPresent();
        assertThat(lookup("#show-nqc").tryQuery()).isEmpty();

        press("#operation-game");
        press("#show-nqc");
        assertThat(yellowLine().get(0)).startsWith("Shown at NQC");
        press("#operation-screen");
        assertThat(text(".data-table .placeholder.muted")).contains("that clears nobody");
    }
}
