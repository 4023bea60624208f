package raworkbench.app.raaim;

import java.time.YearMonth;
import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.study.StudyCache;

/** An operation that the window shows for the picked resource and month. */
public abstract class OneMonthOperation extends RaaimOperation {
    protected OneMonthOperation(String command, String title, String description, List<DetailLevel> levels) {
        super(command, title, description, levels);
    }

    @Override
    public List<YearMonth> months(StudyCache cache, String resource) {
        return cache.assess().monthsOf(resource);
    }

    @Override
    public List<String> resources(StudyCache cache) {
        return List.copyOf(cache.assess().months().keySet());
    }
}
