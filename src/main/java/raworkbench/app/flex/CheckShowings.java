package raworkbench.app.flex;

import java.util.ArrayList;
import java.util.List;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.core.Notice;

/** {@code flex showings}: each LSE's showing against its requirement. */
public final class CheckShowings extends ChainOperation {
    public CheckShowings() {
        super(
                "flex showings",
                "Showings",
                "What counts, against what is required.",
                ShowingsView.LSES,
                ShowingsView.RESOURCES);
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>();
        return ShowingsView.of(showings(request, notices), notices);
    }
}
