package raworkbench.app;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import raworkbench.support.Run;

class WordingTest {
    @Test
    void theSeasonsOfAnAssumedRuleShareALine() {
        assertThat(Run.of("raaim", "assess", "sample-data/made-up-market", "--month", "2025-08..2025-11")
                        .err()
                        .lines()
                        .filter(line -> line.contains("flex2.hours")))
                .containsExactly(
                        "assumed: flex2.hours = 17-21 (Mar–Aug); 16-20 (Sep–Oct); 15-19 (Nov–Feb) is assumed, not confirmed by CAISO. Change it with --set flex2.hours=VALUE or on the Rules page.");
    }

    @Test
    void theWindowIsGivenNoAdviceAboutOptions() {

        assertThat(ForWindow.words(
                        Run.of("ucap", "resource", "sample-data/made-up-market").refusal()))
                .contains("Pick one.")
                .doesNotContain("--");
        assertThat(ForWindow.words(Run.of("raaim", "assess", "sample-data/made-up-portfolio", "--month", "2025-11")
                        .err()))
                .contains("Change it on the Rules page.")
                .doesNotContain("--set");
        assertThat(ForWindow.words("To assess it anyway, set price (--set price=VALUE, or the Rules page)."))
                .isEqualTo("To assess it anyway, set price on the Rules page.");
    }
}
