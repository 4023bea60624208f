package raworkbench.app.flex;

import java.util.ArrayList;
import java.util.List;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.core.Notice;
import raworkbench.flex.Proposal;
import raworkbench.flex.supply.Backstop;

/** {@code flex backstop}: what is bought to cure a cumulative deficiency, and who pays. */
public final class ProcureBackstop extends ChainOperation {
    public ProcureBackstop() {
        super(
                "flex backstop",
                "Backstop",
                "What CAISO buys, and who pays.",
                BackstopView.RESOURCES,
                BackstopView.LSES,
                BackstopView.MONTHS);
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>(List.of(Proposal.notice("This is the backstop, with its prices,")));
        List<Backstop> months =
                showings(request, notices).stream().map(Backstop::of).toList();
        months.forEach(month -> notices.addAll(month.notices()));
        return BackstopView.of(months, notices);
    }
}
