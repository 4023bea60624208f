package raworkbench.app.charges;

import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.backstop.BackstopSettlement;
import raworkbench.backstop.Replacement;

/** {@code backstop notice}: what each short LSE is told at the month's end. */
public final class WriteNotices extends BackstopOperation {
    public WriteNotices() {
        super(Signature.of("backstop notice", "Notices", "Which resource stood in for which.")
                .giving(NoticesView.DESIGNATIONS)
                .with(SharedOption.MONTH, SharedOption.FOLDER)
                .picked(WindowHints.byMonth(BackstopOperation::months)));
    }

    @Override
    public Outcome run(Request request) {
        BackstopSettlement settlement = settle(request);
        return new NoticesView(request.study(), settlement, Replacement.of(settlement)).outcome();
    }
}
