package raworkbench.input;

import static java.util.Comparator.comparing;

import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.fleet.outage.Twins;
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
                .forEach(records ->
                        warn(records.resourceId(), records.outages().summary().twins(), problems));
    }

    private static void warn(String resourceId, @Nullable Twins twins, Problems problems) {
        if (twins == null) {
            return;
        }
        List<String> months = twins.months().stream().map(Text::shortMonth).toList();
        problems.notice(Notice.warning(
                "equal outages",
                resourceId + " has the same " + Text.mw(twins.curtailment()) + " MW out under MRIDs "
                        + twins.earlierId() + " and " + twins.laterId() + " at once, from " + Pacific.text(twins.from())
                        + (twins.pairs() > 1
                                ? ", one of " + twins.pairs() + " such overlaps that begin in " + Text.some(months, 12)
                                : "")
                        + ". They are added up. If one outage was filed again, remove the rows it replaced."));
    }
}
