package raworkbench.app.raaim;

import java.time.YearMonth;
import java.util.List;
import raworkbench.app.Workings;

/** An operation that the window shows for the picked resource and month. */
public abstract class OneMonthOperation extends RaaimOperation {
    protected OneMonthOperation(String name, String title, String description, String levels) {
        super(name, title, description, levels);
    }

    @Override
    public List<YearMonth> months(Workings workings, String resource) {
        return workings.assess().monthsOf(resource);
    }

    @Override
    public List<String> resources(Workings workings) {
        return List.copyOf(workings.assess().months().keySet());
    }
}
