package raworkbench.app.flex;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.core.Notice;

/** {@code flex allocate}: the need by LSE and by local regulatory authority. */
public final class Allocate extends ChainOperation {
    public Allocate() {
        super("flex allocate", "Allocation", "Each LSE's part of the need.", AllocationView.LSES, AllocationView.LRAS);
    }

    @Override
    public List<Param<?>> params() {
        return List.of();
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return FindNeed.needMonths(cache);
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>();
        return AllocationView.of(
                allocate(request, notices).stream().flatMap(List::stream).toList(), notices);
    }
}
