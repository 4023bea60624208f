package raworkbench.ui.overview;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import raworkbench.core.Money;

class HeatScaleTest {
    @ParameterizedTest
    @CsvSource({
        "0, 0",
        "0.3, <1",
        "999.4, 999",
        "999.5, 1k",
        "7449, 7.4k",
        "9960, 10k",
        "999499, 999k",
        "999500, 1M",
        "2774318.17, 2.8M",
        "18646699, 19M"
    })
    void dollarsAreWrittenShort(double dollars, String written) {
        assertThat(HeatScale.brief(dollars)).isEqualTo(written);
    }

    @Test
    void theDarkestShadeHoldsTheLargestCharge() {
        assertThat(HeatScale.Charges.upTo(Money.of(507_583.02), 12).legend())
                .extracting(HeatScale.Swatch::meaning)
                .containsExactly("No charge", "Under $1k", "From $1k", "From $10k", "From $100k");
    }
}
