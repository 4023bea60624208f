package raworkbench.ui;

import static java.util.stream.Collectors.joining;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Showings that run to 2099 make 180,000 resource-months, of which a page needs few. */
class OpenEndedJourneyTest extends WindowTest {
    @Test
    void thePagesShowTheFirstMonth() throws IOException {
        String showings = IntStream.range(0, 200)
                .mapToObj(i -> "R" + i + ",generic,2025-01-01,2099-12-31,100\n")
                .collect(joining("", "resource_id,product,start_date,end_date,mw\n", ""));
        importAs("Open-ended", save("showings.csv", showings));
        press("#page-month");
        // With no bids and no outages, each resource is taken to be wholly available.
        assertThat(text("#generic-charge")).isEqualTo("$0.00");
        press("#page-policy");
        press("#operation-compare");
        press("#page-market");
        assertThat(text("#stat-charges")).isEqualTo("$0.00");
        assertThat(fx(() -> window.workspace().position().month())).hasToString("2025-01");
        press("#page-overview");
        assertThat(text("#stat-resourcemonthscharged")).isEqualTo("0 of 2,400");
    }
}
