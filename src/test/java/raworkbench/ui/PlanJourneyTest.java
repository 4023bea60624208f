package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.time.YearMonth;
import org.junit.jupiter.api.Test;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.fleet.Capacity;
import raworkbench.raaim.Assessment;

/** December of the made-up coordinator's five months, whose bids stop on the 10th. */
class PlanJourneyTest extends WindowTest {
    private static final Path FILES = Path.of(System.getProperty("five.months", "src/test/resources/five-months"));

    @Test
    void aPlanFollowsItsPriceAndIsSavedAsSubstitutions() throws IOException {
        dropAs("Acme", FILES.resolve("2026-08"));
        for (int sheet = 0; sheet < 5; sheet++) {
            press("#assistant-accept");
        }
        drop(FILES.resolve("2026-12"));
        press("#submit");
        confirmChanges();

        press("#page-plan");
        screenshot("plan-unpriced");
        assertThat(text("#subject")).isEqualTo("MESA_2_CC1, December 2026");
        assertThat(text("#advice")).contains("Give a price");

        fill("#param-price", "0.10");
        settle();
        screenshot("plan-priced");
        // A substituted MW-day takes 94.5 % of a day's price off its product's charge, and each product's charge is
        // bought off.
        Assessment month =
                fx(() -> window.workspace().loaded().orElseThrow().assess()).one("MESA_2_CC1", YearMonth.of(2026, 12));
        double mwDays = (month.charge(Product.GENERIC).value() * 22
                        + month.charge(Product.FLEXIBLE).value() * 31)
                / 4404
                / 0.945;
        assertThat(dollars("#stat-netsaving")).isCloseTo(292_872.53 - mwDays * 100, within(2.0));
        Money after = Money.of(292_872.53 - dollars("#stat-cost") - dollars("#stat-netsaving"));
        press("#operation-schedule");
        screenshot("plan-schedule");
        assertThat(text("#subject")).contains("December 2026");

        press("#operation-substitute");
        press("#save-plan");
        screenshot("plan-save");
        fill("#supplier", "kern_6_ct5");
        press("#submit");
        assertThat(text("#complaint")).contains("KERN_6_CT5 is one of your own");
        fill("#supplier", "OTHER_1_UNIT");
        press("#submit");
        assertThat(exact("#stat-chargesifnothingisbought")).isEqualTo(after.toString());

        drop(
                save(
                        "substitutions.csv",
                        "resource_id,substitute_id,product,start,end,mw\nMESA_2_CC1,OTHER_1_UNIT,generic,2026-12-11 00:00,2026-12-22 00:00,100\n"));
        press("#submit");
        confirmChanges();
        assertThat(fx(() ->
                        window.workspace().study().portfolio().get("MESA_2_CC1").substitutions()))
                .filteredOn(moved -> moved.capacity() == Capacity.GENERIC)
                .as("the imported one alone")
                .hasSize(1);

        press("#page-month");
        choose("#resource", "KERN_6_CT5");
        press("#plan-month");
        assertThat(text("#subject")).isEqualTo("KERN_6_CT5, December 2026");
    }
}
