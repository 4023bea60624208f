package raworkbench.raaim.game;

import java.time.YearMonth;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;

/** Names a resource-month. */
public record ResourceInMonth(String resourceId, YearMonth month) {
    static ResourceInMonth of(Assessment month) {
        return new ResourceInMonth(month.input().resourceId(), month.input().month());
    }

    public String name() {
        return resourceId + ", " + Text.shortMonth(month);
    }
}
