package raworkbench.input;

import static java.util.Comparator.comparing;

import java.util.List;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.table.Problems;

/** An outage that was filed again under a new MRID counts twice, and looks just like two units of one size. */
final class RefiledOutages {
    private RefiledOutages() {}

    /** Resources with a showing come first, since a whole market's warnings are folded. */
    static void warn(List<ResourceRecords> resources, Problems problems) {
        resources.stream()
                .sorted(comparing(
                                (ResourceRecords records) -> records.showings().isEmpty())
                        .thenComparing(ResourceRecords::resourceId))
                .forEach(records -> warn(records.resourceId(), records.outages().twins(), problems));
    }

    private static void warn(String resourceId, List<OutageHistory.Twins> twins, Problems problems) {
        if (twins.isEmpty()) {
            return;
        }
        OutageHistory.Twins first = twins.get(0);
        List<String> months = twins.stream()
                .map(pair -> Pacific.monthOf(pair.later().start()))
                .distinct()
                .map(Text::shortMonth)
                .toList();
        problems.notice(Notice.warning(
                "equal outages",
                resourceId + " has the same " + Text.mw(first.later().curtailment()) + " MW out under MRIDs "
                        + first.earlier().outageId() + " and " + first.later().outageId() + " at once, from "
                        + Pacific.text(first.later().start())
                        + (twins.size() > 1
                                ? ", one of " + twins.size() + " such overlaps that begin in " + Text.some(months, 12)
                                : "")
                        + ". They are added up. If one outage was filed again, remove the rows it replaced."));
    }
}
