package raworkbench.ui;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.app.scenario.SavedScenarios;

/** An analyst puts a rule together on the Design view. */
class DesignJourneyTest extends WindowTest {
    @Test
    void theResultFollowsTheCards() throws Exception {
        menu("#case-menu", Sample.MARKET.title());
        press("#page-policy");
        assertThat(text("#design-said")).isEqualTo("Made-up numbers");
        assertThat(yellowLine()).anyMatch(thing -> thing.contains("not CAISO's rule"));
        picks.add(folder.resolve("hours.svg"));
        menu("#chart-menu", "Save as SVG…");
        assertThat(folder.resolve("hours.svg"))
                .content(UTF_8)
                .contains(
                        "Design: Hours of each tier",
                        "scenario tiered-example",
                        "January 2025 to December 2025",
                        "Rests on: estimate");
        screenshot("design-example");

        press("#remove-tier3");
        press("#remove-tier2");
        assertThat(exact("#stat-charges"))
                .as("the sample's year under the rules in force")
                .isEqualTo("$12,717,022.79");
        double inForce = dollars("#stat-charges");
        press("#add-tier2");
        double atTwenty = dollars("#stat-charges") - inForce;
        enter("#rule-tier2price", "40");
        // Each of some hundred lines is rounded to the cent.
        assertThat(dollars("#stat-charges") - inForce).isPositive().isCloseTo(2 * atTwenty, within(5.0));

        enter("#rule-tier2hours", "17-25");
        assertThat(text("#complaint-tier2hours")).startsWith("Enter hours ending from 1 to 24");
        enter("#rule-lower", "99");
        assertThat(text("#complaint-lower")).isEqualTo("Enter no more than the payment threshold.");
        enter("#design-name", "daily");
        assertThat(text("#design-said")).contains("name of a method");
        choose("#form-tier2hours", "Grid events");
        assertThat(lookup("This needs the events table").tryQuery()).isPresent();
        screenshot("design-refused");

        choose("#form-tier2hours", "Every day");
        enter("#design-name", "Evenings");
        restart();
        assertThat(new SavedScenarios(cases).all()).singleElement().satisfies(saved -> {
            assertThat(saved.name()).isEqualTo("Evenings");
            assertThat(saved.changes())
                    .map(change -> change.key() + "=" + change.value())
                    .containsExactlyInAnyOrder("tier2.hours=17-21", "tier2.price=40");
        });
        String charges = exact("#stat-charges");
        press("#stat-charges");
        screenshot("design-tables");
        press("#design-as-cards");
        press("#design-compare");
        assertThat(exact("#stat-chargesevenings")).isEqualTo(charges);
    }
}
