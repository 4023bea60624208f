package raworkbench.chart;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.Test;

/** A chart that leaves its page. */
class SavedChartTest {
    private static byte[] png(@Nullable String picked, Palette palette) throws IOException {
        return Bars.ranking("$", List.of("A", "BB"), name -> name)
                .stacked("Charges", Hue.ORANGE, String::length)
                .picking(picked)
                .draw(palette)
                .png(200, 100, 1);
    }

    @Test
    void itShowsNothingAsPicked() throws IOException {
        assertThat(png("A", Palette.LIGHT.withoutSelection()))
                .isEqualTo(png(null, Palette.LIGHT))
                .isNotEqualTo(png("A", Palette.LIGHT));
    }
}
