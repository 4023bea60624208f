package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import raworkbench.app.importing.Sample;
import raworkbench.core.rules.RuleKeys;

/** An analyst tries a rule over a year. */
class CompareJourneyTest extends WindowTest {

    private void set(String rule, String value) {
        choose("#scenario-rule", rule);
        interact(() -> lookup("#scenario-value").queryComboBox().getEditor().setText(value));
        press("#scenario-set");
    }

    /** The table opens on the rule under which one MW saves most. */
    @Test
    void theRuleOf2016FailsTheTestForGaming() throws Exception {
        menu("#case-menu", Sample.FIVE_DAY_OUTAGE.title());
        press("#page-policy");
        press("#operation-compare");
        press("#param-exposure");
        assertThat(text("#subject")).isEqualTo("hourly");
        screenshot("compare-gaming");
    }

    /** Twice the price doubles each line, but for its rounding. */
    @Test
    void aBuiltInProposalIsCopiedWhenItIsEdited() throws Exception {
        menu("#case-menu", Sample.MARKET.title());
        press("#page-policy");
        press("#operation-compare");
        choose("#span", "All of 2025");
        menu("#param-scenario", "tight-hours");
        set(RuleKeys.PRICE.label(), "8.808");
        assertThat(dollars("#stat-chargesmyscenario")).isCloseTo(2 * dollars("#stat-chargestighthours"), within(3.0));
        screenshot("compare-edited");
    }

    @Test
    void aScenarioIsEditedInTheComparisonAndTheResultFollows() throws Exception {
        menu("#case-menu", Sample.MARKET.title());
        press("#page-policy");
        press("#operation-compare");
        double oneMonth = dollars("#stat-chargesdaily");
        choose("#span", "All of 2025");
        double year = dollars("#stat-chargesdaily");
        assertThat(year).isGreaterThan(oneMonth);
        screenshot("compare-year");

        set(RuleKeys.LOWER.label(), "0.9");
        assertThat(text("#complaint")).startsWith("Enter 90%");
        set(RuleKeys.PRICE.label(), "soon");
        assertThat(text("#complaint")).startsWith("Enter a number");
        set(RuleKeys.PRICE.label(), "1");
        double atOne = dollars("#stat-chargesmyscenario");
        set(RuleKeys.PRICE.label(), "10");
        assertThat(dollars("#stat-chargesinforce")).isEqualTo(year);
        // Each of some hundred lines is rounded to the cent.
        assertThat(dollars("#stat-chargesmyscenario")).isCloseTo(10 * atOne, within(20.0));
        press("#level-months");
        screenshot("compare-months");
        choose("#param-group-by", "Coordinator");
        assertThat(text("#subject")).startsWith("DEMO_SC_");
        screenshot("compare-coordinators");

        restart();
        assertThat(text("#rules-menu")).isEqualTo("Published rules");
        press("#change-price");
        assertThat(dollars("#stat-chargesmyscenario")).isEqualTo(year);
        press("#level-totals");
        screenshot("compare-no-change");

        press("#operation-sweep");
        press("#whole-fleet");
        assertThat(yellowLine()).noneMatch(thing -> thing.contains("above Pmax"));
        choose("#param-vary", RuleKeys.LOWER.label());
        choose("#span", "All of 2025");
        assertThat(lookup("#resource").query().isVisible()).isFalse();
        choose("#param-group-by", "Coordinator");
        screenshot("sweep-fleet");
    }
}
