package raworkbench.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import javafx.scene.control.ListView;
import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.core.Product;
import raworkbench.core.rules.RuleKeys;

/** The analyst's and the monitor's walk-throughs. */
class PolicyJourneyTest extends WindowTest {
    @Test
    void aScenarioIsMadeComparedAndKept() throws Exception {
        menu("#case-menu", Sample.FIVE_DAY_OUTAGE.title());
        menu("#rules-menu", "New scenario…");
        fill("#scenario-name", "Double");
        press("#submit");
        interact(stage::requestFocus);
        press("3.786");
        fill("#rule-value", "7.572");
        press("#rule-set");
        restart();
        assertThat(text("#scenario-banner"))
                .isEqualTo("Under Double: RAAIM price, $/kW-month: 7.572 in place of 3.786.");
        press("#page-policy");
        press("#operation-compare");
        menu("#param-scenario", "Double");
        // $69,319.86 + $68,626.66 + $422.77, and twice their unrounded amounts.
        assertThat(text("#stat-chargesinforce")).isEqualTo("$138,369.29");
        assertThat(text("#stat-chargesdouble")).isEqualTo("$276,738.57");
        screenshot("policy-scenario");
        press("#level-resources");
        press("#link-sidebyside");
        assertThat(text("#stat-theypartat")).isEqualTo("Price, generic");
        picks.add(folder.resolve("brief.html"));
        press("#brief");
        assertThat(folder.resolve("brief.html"))
                .content(UTF_8)
                .contains("RAAIM price, $/kW-month: 7.572 in place of 3.786", "<svg");
    }

    @Test
    void aMoveIsFoundAndOpensAsAWhatIf() throws IOException {
        menu("#case-menu", Sample.FIVE_DAY_OUTAGE.title());
        menu(
                "#rules-menu",
                "dmm: the market monitor's proposal; one share available for both products, applied to the larger");
        choose("#resource", "RESOURCE_B");
        ListView<?> outline = lookup("#outline").queryListView();
        interact(() -> outline.scrollTo(outline.getItems().size() - 1));
        settle();
        press("Share available");
        screenshot("month-dmm");
        choose("#resource", "RESOURCE_A");
        menu("#rules-menu", "hourly: in force until March 2018; both products as one, by the hour");
        press("#page-policy");
        press("#operation-game");
        enter("#param-max-mw", "1");
        String saving = text("#stat-largestsaving");
        assertThat(Double.parseDouble(saving.replaceAll("[$,]", ""))).isGreaterThanOrEqualTo(54_768);
        screenshot("policy-game");
        press("#link-openaswhatif");
        assertThat(text("#combined-change")).startsWith("−" + saving);
        press("#undo");
        assertThat(text("#combined-charge")).isEqualTo("$69,319.86");
    }

    @Test
    void mistakesAndSideEffectsAreSaidPlainly() throws IOException {
        menu("#case-menu", Sample.FIVE_DAY_OUTAGE.title());
        press("#page-policy");
        press("#operation-game");
        fill("#results-filter", "weather");
        assertThat(text(".data-table .placeholder.muted")).isEqualTo("No row matches the filter.");
        fill("#results-filter", "");

        // The best move leaves no generic obligation, so the page must open on the flexible one.
        press("#link-openaswhatif");
        assertThat(fx(() -> window.workspace().position().product())).isEqualTo(Product.FLEXIBLE);
        screenshot("policy-move-opened");
        press("#undo");

        press("#page-policy");
        press("#operation-sweep");
        enter("#param-range", "90-98");
        assertThat(lookup("#reset-param").tryQuery()).isPresent();
        choose("#param-vary", RuleKeys.LOWER.label());
        assertThat(text("#param-range")).isEmpty();
        screenshot("policy-sweep");
        enter("#param-range", "99");
        assertThat(lookup("#open-rules").tryQuery()).isPresent();

        press("#operation-compare");
        menu("#rules-menu", "hourly: in force until March 2018; both products as one, by the hour");
        assertThat(lookup("#stat-chargesinforce").tryQuery()).isPresent();
        menu("#param-method", "dmm");
        assertThat(yellowLine()).anyMatch(thing -> thing.startsWith("The scenario in the top bar is not applied"));
    }
}
