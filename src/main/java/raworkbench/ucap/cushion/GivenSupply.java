package raworkbench.ucap.cushion;

import java.time.LocalDate;
import org.jspecify.annotations.Nullable;

/** A row of the daily supply table, in MW. */
public record GivenSupply(
        LocalDate date,
        double shownMw,
        @Nullable Double plannedMw,
        @Nullable Double forcedMw,
        @Nullable Double reservesMw) {

    /** Outages that the row does not give are those worked out from the records. */
    DailySupply over(DailySupply workedOut) {
        return new DailySupply(
                date,
                shownMw,
                plannedMw == null ? workedOut.plannedMw() : plannedMw,
                forcedMw == null ? workedOut.forcedMw() : forcedMw,
                reservesMw);
    }
}
