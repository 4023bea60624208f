package raworkbench.input.record;

import java.util.List;
import java.util.function.Supplier;
import raworkbench.core.Lazy;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;

/**
 * One resource's rows of CAISO's outage reports.
 *
 * @param rows in the order of the reports, with their repeats
 * @param history what they come to
 */
public record ReportedRows(List<Outage> rows, Supplier<OutageHistory> history) {

    public static ReportedRows of(List<Outage> rows) {
        return new ReportedRows(rows, new Lazy<>(() -> OutageHistory.of(rows)));
    }
}
