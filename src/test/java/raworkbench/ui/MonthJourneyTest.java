package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Labeled;
import javafx.scene.input.KeyCode;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.core.Text;
import raworkbench.support.ReferenceData;

/** The Month page's map, timeline, costs and statement. */
class MonthJourneyTest extends WindowTest {
    private void openSample(String resource, String month) {
        menu("#case-menu", Sample.PORTFOLIO.title());
        choose("#resource", resource);
        choose("#month", month);
    }

    private boolean shows(String query) {
        return fx(() -> lookup(query).match(Node::isVisible).tryQuery().isPresent());
    }

    @Test
    void anOutageIsPickedInTheTimelineAndMarkedInBothCharts() throws IOException {
        openSample("DEMO_COMBINED_CYCLE", "November 2025");
        press("#flexible-availability");
        press("#day-20");

        press("#span-outaged203");
        assertThat(text("#timeline-caption"))
                .isEqualTo("Outage D203 · Plant trouble, 270 MW · 5 Nov 16:40 to 8 Nov 06:00 · Not exempt");
        assertThat(text("#view-day")).isEqualTo("Thu 6 Nov");
        assertThat(legend()).contains("Outage D203");
        screenshots("slow-unit-day");
        press("#view-month");
        assertThat(legend()).contains("Outage D203", "Met", "Exempt");
        screenshots("slow-unit-map");

        interact(() -> lookup("#timeline").query().requestFocus());
        keys(KeyCode.RIGHT);
        assertThat(text("#timeline-caption")).startsWith("Given to DEMO_PEAKER");
        keys(KeyCode.RIGHT);
        assertThat(text("#timeline-caption")).startsWith("Outage D204").endsWith("Exempt (exempt.natures)");
        assertThat(text("#view-day")).isEqualTo("Tue 18 Nov");
        keys(KeyCode.ESCAPE);
        assertThat(legend()).doesNotContain("Outage D204");
    }

    @Test
    void aCostMarksItsHoursAndShowsItsSteps() throws IOException {
        press("#view-month");
        assertThat(text("#step-title")).startsWith("Generic obligation");
        assertThat(shows(".timeline"))
                .as("an hourly table has no outages to draw")
                .isFalse();
        screenshots("filing-map");
        menu("#case-menu", Sample.FIVE_DAY_OUTAGE.title());
        choose("#resource", "RESOURCE_A");

        press("#list-costs");
        press(".share");
        // The one outage is the whole of the filing's charge.
        assertThat(text("#step-title")).isEqualTo("Share of the generic charge");
        assertThat(text("#step-numbers")).endsWith("= $69,319.86");
        assertThat(legend()).anyMatch(name -> name.startsWith("Outage"));
        screenshots("five-days-cost");
        keys(KeyCode.ALT, KeyCode.RIGHT);
        assertThat(text("#step-title")).isEqualTo("Avoidable");

        resize(1920, 1080);
        assertThat(text("#costs-title")).isEqualTo("What the generic charge was spent on");
        press("Weighting factor");
        assertThat(text("#step-title")).startsWith("Weighting factor");
        assertThat(shows("Avoidable")).isFalse();
    }

    @Test
    void theChargeIsInViewUnderTheOtherSteps() {
        press("#outline-result");
        assertThat(text("#step-numbers")).endsWith("= $77,801.48");
        keys(KeyCode.UP);
        assertThat(text("#step-title")).startsWith("Shortfall");
        keys(KeyCode.DOWN);
        assertThat(text("#step-title")).startsWith("Charge");
    }

    @Test
    void theStatementStandsBesideOurChargeAndLeadsToItsLine() throws IOException {
        assertThat(shows("#card-statement")).isFalse();
        openSample("DEMO_COMBINED_CYCLE", "November 2025");

        assertThat(text("#statement-flexible")).isEqualTo("$26,467.67");
        assertThat(text("#statement-ours")).isEqualTo("Computed, flexible: $26,491.73");
        assertThat(text("#statement-flexible-difference")).isEqualTo("−$24.06");
        press("#statement-open");
        assertThat(text("#subject")).isEqualTo("DEMO_COMBINED_CYCLE, November 2025, flexible 8830");

        press("#page-month");
        press("#what-if");
        choose("#edit-change", "Remove all outages");
        choose("#edit-first", "Wed 5 November");
        choose("#edit-last", "Sat 8 November");
        press("#submit");
        assertThat(text("#statement-ours")).isEqualTo("Computed with edits, flexible: $0.00");
        assertThat(text("#statement-flexible-difference")).isEqualTo("+$26,467.67");
        screenshots("statement-edited");
    }

    @Test
    void aStatementWithBothProductsHasARowForEach() throws IOException {
        importAs("Both", Path.of("sample-data/filing-example"), save("statement.csv", """
                resource_id,month,product,charge_code,amount_usd
                APPENDIX_A,2018-04,generic,8830,77801.48
                APPENDIX_A,2018-04,flexible,8830,134431.41
                """));

        assertThat(text("#statement-generic-difference")).isEqualTo("Matches");
        assertThat(text("#statement-flexible-difference")).isEqualTo("+$100,000.00");
        press("#list-costs");
        screenshots("hourly-table");
    }

    @Test
    void aBatteryMeetsItsObligationByCharging() throws IOException {
        openSample("DEMO_BATTERY", "November 2025");
        press("#day-12");

        assertThat(legend()).contains("Charging bid", "Met by charging");
        screenshots("battery");
    }

    @Test
    void theGridHidesEmptyColumnsUntilTheyAreAskedFor() {
        openSample("DEMO_COMBINED_CYCLE", "November 2025");
        press("#day-5");
        press("#view-hours");
        assertThat(gridHeadings())
                .contains("Flex\u00a01 shown", "Outage limit")
                .doesNotContain("Charging bid", "Generic exempt");

        press("#all-columns");

        assertThat(gridHeadings()).hasSize(13).contains("Charging bid", "Generic exempt");
    }

    private List<String> gridHeadings() {
        return fx(() -> lookup("#hours").queryTableView().getVisibleLeafColumns().stream()
                .map(column -> ((Labeled) column.getGraphic()).getText())
                .toList());
    }

    @Test
    @Tag("long")
    void dozensOfRealOutagesKeepToAFewLanes() throws IOException {
        importAs("Outages 2024", ReferenceData.outages());
        press("#show-nqc");
        interact(() -> window.workspace().showResource("METEC_2_PL1X3"));
        choose("#month", "July 2024");
        press("#view-month");
        press("#list-costs");

        // The report has 33 outages for that month, in some 800 rows.
        assertThat(fx(() -> lookup("#timeline").lookup(".span").queryAll().stream()
                        .map(Node::getId)
                        .distinct()
                        .count()))
                .isEqualTo(33);
        press("Outage 16178558");
        assertThat(text("#timeline-caption")).startsWith("Outage 16178558 · Plant trouble");
        screenshots("real-metec");

        for (String resource : List.of("BIGCRK_2_EXESWD", "CARLS1_2_CARCT1", "KERKH2_7_UNIT 1")) {
            interact(() -> window.workspace().showResource(resource));
            settle();
            assertThat(fx(() -> lookup("#timeline").query().getLayoutBounds().getHeight()))
                    .isLessThan(100);
            screenshots("real-" + Text.key(resource));
        }
    }

    /** With -Dscreenshots, saves the page at both sizes and in both themes. */
    private void screenshots(String name) throws IOException {
        for (int width : SCREENSHOTS ? List.of(1920, 1366) : List.<Integer>of()) {
            resize(width, width * 9 / 16);
            for (String theme : List.of("light", "dark")) {
                screenshot("month-" + name + "-" + width + "-" + theme);
                interact(() -> lookup("#theme").queryButton().fire());
            }
        }
    }
}
