package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import raworkbench.support.ReferenceData;

/** CAISO's own files in the window. */
class RealDataJourneyTest extends WindowTest {
    @Test
    @Tag("long")
    void theOutageReportAloneSettlesAsAYearWithProgressAndCancel() throws IOException {
        importAs("Outages 2024", ReferenceData.outages());
        screenshot("real-outages-only");
        press("#page-market");
        press("#show-nqc", () -> window.workspace().tasks().status().text().startsWith("Settling"));
        interact(() -> lookup("#cancel").queryButton().fire());
        settle();
        press("#run-again");
        choose("#month", "July 2024");
        assertThat(exact("#stat-charges")).startsWith("$18,592,278.");
        screenshot("real-market");
        fill("#results-filter", "METEC");
        press("METEC_2_PL1X3");
        press("#level-pools");
        assertThat(fx(() -> lookup("#results").queryTableView().getItems())).hasSize(12);
        screenshot("real-pools");
        press("#level-fleet");
        press("#link-openmonth");
        assertThat(exact("#generic-charge")).isEqualTo("$67,495.20");

        keys(KeyCode.SHORTCUT, KeyCode.F);
        write("DELTA").type(KeyCode.DOWN, KeyCode.ENTER);
        settle();
        assertThat(fx(() -> window.workspace().position().resource())).startsWith("DELTA");
        keys(KeyCode.SHORTCUT, KeyCode.F);
        write("METEC").type(KeyCode.DOWN, KeyCode.ENTER);
        settle();
        choose("#month", "July 2024");
        assertThat(exact("#generic-charge")).isEqualTo("$67,495.20");
        screenshot("real-outages-day");
        press("#view-month");
        press("#notices");
        screenshot("real-notices");
        keys(KeyCode.ESCAPE);
        screenshot("real-outages-month");
    }

    @Test
    void publicBidsAndNetDemand() throws IOException {
        Path shown = save("showings.csv", """
                resource_id,product,start_date,end_date,mw
                509317,flex1,2018-03-11,2018-03-11,500
                509317,flex1,2018-11-04,2018-11-04,460
                """);
        importAs(
                "Public",
                ReferenceData.bids("20180311"),
                ReferenceData.bids("20181104"),
                ReferenceData.netDemand(),
                shown);
        assertThat(text("#view-day")).isEqualTo("Sun 11 Mar");
        assertThat(text("#combined-availability")).isEqualTo("93.00 %");
        assertThat(legend()).doesNotContain("Net load");
        screenshot("real-bids-spring");
        press("#later-month");
        assertThat(text("#flexible-availability")).isEqualTo("98.66 %");
        assertThat(legend()).contains("Net load", "Three-hour ramp");
        screenshot("real-bids-autumn");

        press("#page-netload");
        choose("#month", "January 2019");
        assertThat(text("#ramp-title")).isEqualTo("Tue 1 January 2019: 15,556 MW from 14:30 to 17:30");
        choose("#month", "September 2018");
        assertThat(yellowLine()).map(thing -> thing.split(":", 2)[0]).contains("Suspect ramps", "Gaps in net load");
        screenshot("real-net-load");
    }
}
