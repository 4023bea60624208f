package raworkbench.ui.model;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import raworkbench.core.statement.Cause;
import raworkbench.core.statement.Reason;
import raworkbench.ui.model.statement.CauseWords;

class CauseWordsTest {
    @Test
    void aListOfDatesIsWrittenAsRunsWithALineForEachAlternative() {
        Reason reason = new Reason(
                Cause.BIDS,
                "Any of (2025-07-01, 2025-07-02, 2025-07-03, 2025-07-10, 2025-07-30, 2025-07-31, 2025-08-01). Or 2025-07-04.");
        assertThat(CauseWords.detail(reason)).isEqualTo("Any of (1–3, 10, 30–31 Jul, 1 Aug).\nOr 2025-07-04.");
    }
}
