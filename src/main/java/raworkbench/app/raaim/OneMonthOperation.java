package raworkbench.app.raaim;

import java.time.YearMonth;
import java.util.List;
import raworkbench.app.Workings;
import raworkbench.app.operation.Operation;

/** An operation that the window shows for the picked resource and month. */
public abstract class OneMonthOperation extends Operation {
    protected OneMonthOperation(String name, String title, String description, String levels) {
        super(name, title, description, levels, Narrowing.RESOURCE, Narrowing.MONTH);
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
