package raworkbench.input;

import java.util.Optional;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.core.fleet.outage.Twins;
import raworkbench.table.Problems;

/** An outage that was filed again under a new MRID counts twice, and looks just like two units of one size. */
public final class RefiledOutages {
    public static final String QUESTION = "equal-outages";

    private RefiledOutages() {}

    /** Asks about a resource's equal outages, and returns those that count. */
    static OutageHistory settled(String resourceId, OutageHistory outages, Problems problems) {
        Twins twins = outages.summary().twins();
        if (twins == null) {
            return outages;
        }
        String about = resourceId + "/" + twins.pairs();
        Notice question = NoticeKind.EQUAL_OUTAGES
                .about(
                        Subject.resource(resourceId).between(Pacific.dateOf(twins.from()), null),
                        "it has the same " + Text.mw(twins.curtailment()) + " MW out under MRIDs " + twins.earlierId()
                                + " and " + twins.laterId() + " at once, from " + Pacific.text(twins.from())
                                + (twins.pairs() > 1
                                        ? ", one of " + twins.pairs() + " such overlaps that begin in "
                                                + Text.some(
                                                        twins.months().stream()
                                                                .map(Text::shortMonth)
                                                                .toList(),
                                                        12)
                                        : "")
                                + ".")
                .offering(
                        new Remedy.Answer(QUESTION, about, "both", "They are two outages"),
                        new Remedy.Answer(QUESTION, about, "once", "One was filed again"));
        return problems.ask(question).equals(Optional.of("once"))
                ? outages.replacedBy(Twins.countedOnce(outages.all()))
                : outages;
    }
}
