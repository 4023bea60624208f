package raworkbench.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class FittedAxisTest {
    private static String drawn(double value) {
        return Bars.ranking("$", List.of("A"), String::valueOf)
                .beside("Saving", Hue.BLUE, item -> value)
                .draw(Palette.LIGHT)
                .svg();
    }

    /** The axis ends 5 % beyond the bar, so in the first chart its last tick is at the very edge. */
    @Test
    void aLabelThatTheEdgeWouldCutIsLeftOut() {
        assertThat(drawn(1_144_000)).contains(">1,000,000<").doesNotContain(">1,200,000<");
        assertThat(drawn(1_200_000)).contains(">1,200,000<");
    }
}
