package raworkbench.ui.common;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class ColumnWidthTest {
    private static final List<ColumnWidth> COLUMNS =
            List.of(new ColumnWidth(100, 900), new ColumnWidth(100, 200), new ColumnWidth(50, 50));

    @Test
    void aLongNameIsWholeBeforeALongerTextGetsTheRest() {
        assertThat(ColumnWidth.share(COLUMNS, 550)).containsExactly(300, 200, 50);
    }

    @Test
    void aNarrowTableScrollsAndAWideOneSpreads() {
        assertThat(ColumnWidth.share(COLUMNS, 10)).containsExactly(100, 100, 50);
        assertThat(ColumnWidth.share(COLUMNS, 1180)).containsExactly(910, 210, 60);
    }
}
