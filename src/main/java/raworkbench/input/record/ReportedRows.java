package raworkbench.input.record;

import java.util.List;
import java.util.function.Supplier;
import raworkbench.core.Lazy;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.core.fleet.outage.OutageSummary;

/**
 * One resource's rows of CAISO's outage reports.
 *
 * @param rows in the order of the reports, with their repeats. They may be unpacked afresh each time that they are asked for
 * @param history what they come to
 */
public record ReportedRows(Supplier<List<Outage>> rows, Supplier<OutageHistory> history) {

    public static ReportedRows of(List<Outage> rows) {
        return new ReportedRows(() -> rows, new Lazy<>(() -> OutageHistory.of(rows)));
    }

    public static ReportedRows packed(Supplier<List<Outage>> rows, OutageSummary summary) {
        OutageHistory history = new OutageHistory(rows, summary);
        return new ReportedRows(rows, () -> history);
    }
}
