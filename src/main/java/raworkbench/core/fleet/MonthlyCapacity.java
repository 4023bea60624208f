package raworkbench.core.fleet;

import java.time.YearMonth;
import org.jspecify.annotations.Nullable;

/** What a resource qualifies for in one month. It wins over the standing data. MW are millionths. */
public record MonthlyCapacity(
        String resourceId,
        YearMonth month,
        long nqc,
        @Nullable Long efc,
        @Nullable Double elccPct) {}
