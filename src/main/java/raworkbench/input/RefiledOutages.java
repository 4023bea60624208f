package raworkbench.input;

import java.util.List;
import java.util.Optional;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.outage.EqualOutages;
import raworkbench.core.fleet.outage.OutageHistory;
import raworkbench.table.Problems;

/** An outage that was filed again under a new MRID counts twice, and looks just like two units of one size. */
public final class RefiledOutages {
    public static final String QUESTION = "equal-outages";

    private RefiledOutages() {}

    /** Asks about a resource's equal outages, and returns those that count. Only if it is assessed are its rows gone through, to ask about just the days that they overlap. */
    static OutageHistory settled(String resourceId, OutageHistory outages, boolean assessed, Problems problems) {
        EqualOutages all = outages.summary().twins();
        if (all == null) {
            return outages;
        }
        // With the count in it, an answer does not cover the next report's repeats.
        String about = resourceId + "/" + all.pairs();
        boolean once = false;
        for (EqualOutages.InMonth each :
                assessed ? EqualOutages.byMonth(outages.all()) : List.of(new EqualOutages.InMonth(all, null))) {
            once |= problems.ask(question(resourceId, each)
                            .offering(
                                    new Remedy.Answer(QUESTION, about, "both", "They are two outages"),
                                    new Remedy.Answer(QUESTION, about, "once", "One was filed again")))
                    .equals(Optional.of("once"));
        }
        return once ? outages.replacedBy(EqualOutages.countedOnce(outages.all())) : outages;
    }

    private static Notice question(String resourceId, EqualOutages.InMonth found) {
        EqualOutages twins = found.twins();
        return NoticeKind.EQUAL_OUTAGES.about(
                Subject.resource(resourceId).between(Pacific.dateOf(twins.from()), found.last()),
                "it has the same " + Text.mw(twins.curtailment()) + " MW out under MRIDs " + twins.earlierId() + " and "
                        + twins.laterId() + " at once, from " + Pacific.text(twins.from())
                        + (twins.pairs() > 1
                                ? ", one of " + twins.pairs() + " such overlaps that begin in "
                                        + Text.some(
                                                twins.months().stream()
                                                        .map(Text::shortMonth)
                                                        .toList(),
                                                12)
                                : "")
                        + ".");
    }
}
