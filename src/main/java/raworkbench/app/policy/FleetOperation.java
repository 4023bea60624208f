package raworkbench.app.policy;

import java.time.YearMonth;
import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.raaim.RaaimOperation;
import raworkbench.app.study.StudyCache;

/** An operation on all the resources, over the month or months that the user picks. */
abstract class FleetOperation extends RaaimOperation {
    FleetOperation(String command, String title, String description, List<DetailLevel> levels) {
        super(command, title, description, levels);
    }

    @Override
    public final List<YearMonth> months(StudyCache cache, String resource) {
        return cache.assess().allMonths();
    }

    @Override
    public final boolean widens(Narrowing narrowing) {
        return narrowing == Narrowing.MONTH;
    }
}
