package raworkbench.app.flex;

import java.util.ArrayList;
import java.util.List;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Subject;
import raworkbench.flex.supply.MonthShowings;
import raworkbench.flex.supply.ResourceShowing;

/** {@code flex showings}: each LSE's showing against its requirement. */
public final class CheckShowings extends ChainOperation {
    public CheckShowings() {
        super(Signature.of("flex showings", "Showings", "What counts, against what is required.")
                .giving(ShowingsView.LSES, ShowingsView.RESOURCES)
                .with(SharedOption.MONTH)
                .taking(AHEAD)
                .picked(WindowHints.byMonth(ChainOperation::months)));
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>();
        List<MonthShowings> months = showings(request, notices);
        // Only the backstop has a use for the EFC of a resource that is not shown.
        List<Subject> shown = months.stream()
                .flatMap(month -> month.resources().stream())
                .filter(each -> each.flexibleMw() > 0)
                .map(ResourceShowing::subject)
                .toList();
        notices.removeIf(
                notice -> notice.kind() == NoticeKind.NO_EFC && shown.stream().noneMatch(notice.subject()::overlaps));
        return ShowingsView.of(months, notices);
    }
}
