package raworkbench.ui;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import javafx.scene.control.Slider;
import org.junit.jupiter.api.Test;

class FlexibleJourneyTest extends WindowTest {
    @Test
    void fromNetLoadToTheBackstopAndTheMonthPage() throws Exception {
        press("#page-flexible");
        press("#open-sample");
        // The Net load page's ramp of 17,845 MW, and the contingency.
        assertThat(text("#stat-largestneednovember2025")).isEqualTo("18,995 MW");
        interact(() -> lookup("#param-add-solar").queryAs(Slider.class).setValue(50));
        settle();
        assertThat(legend()).contains("Net load as loaded");
        screenshot("flexible-more-solar");
        press("#operation-showings");
        // 100 MW of the battery's 150, then 300, 30 and 10.
        assertThat(text("#stat-counts")).isEqualTo("440 MW");
        String due = text("#stat-toshow");
        press("#operation-backstop");
        assertThat(Double.parseDouble(text("#stat-cumulativedeficiency").replace(" MW", "")))
                .isCloseTo(Double.parseDouble(due.replace(" MW", "")) - 440, within(0.011));
        restart();
        assertThat(lookup("#stat-cumulativedeficiency").tryQuery()).isPresent();
        press("#operation-showings");
        press("#level-resources");
        press("#link-openmonth");
        assertThat(lookup("#card-flexible").tryQuery()).isPresent();
    }
}
