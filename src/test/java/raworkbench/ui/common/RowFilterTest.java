package raworkbench.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RowFilterTest {
    @ParameterizedTest
    @CsvSource({
        "'', true",
        "GENERIC unit, true",
        "unit flexible, false",
        "93.7, true",
        "25, false",
        "(a, true",
        "u.it, false"
    })
    void aRowMustHoldEveryWordAsItWasTyped(String typed, boolean found) {
        assertThat(new RowFilter(typed).matches(Stream.of("Unit (A)", "generic", "93.7255")))
                .isEqualTo(found);
    }
}
