package raworkbench.app.charges;

import java.util.List;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.backstop.BackstopSettlement;
import raworkbench.backstop.Replacement;

/** {@code backstop notice}: what each short LSE is told at the month's end. */
public final class WriteNotices extends BackstopOperation {
    public WriteNotices() {
        super(
                "backstop notice",
                "Notices",
                "Which resource stood in for which.",
                List.of(NoticesView.DESIGNATIONS),
                SharedOption.MONTH,
                SharedOption.FOLDER);
    }

    @Override
    public Outcome run(Request request) {
        BackstopSettlement settlement = settle(request);
        return new NoticesView(request.study(), settlement, Replacement.of(settlement)).outcome();
    }
}
