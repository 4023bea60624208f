package raworkbench.app.policy;

import java.util.List;
import java.util.function.Function;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Grouping;
import raworkbench.app.operation.OutcomeTable;

/** The splits of a fleet's total that Compare and Sweep share. */
final class FleetLevels {
    static final DetailLevel RESOURCE = new DetailLevel("resource", "Resources");
    static final DetailLevel MONTH = new DetailLevel("month", "Months");
    static final DetailLevel TECHNOLOGY = new DetailLevel("technology", "Technologies");
    static final DetailLevel COORDINATOR = new DetailLevel("coordinator", "Coordinators");

    private FleetLevels() {}

    /** A table of resources under the two usual groupings. The window has Group by for these. */
    static List<OutcomeTable<?>> groups(Function<DetailLevel, OutcomeTable<?>> resources) {
        return List.of(
                resources.apply(TECHNOLOGY).groupedBy(Grouping.TECHNOLOGY).onlyForCommands(),
                resources.apply(COORDINATOR).groupedBy(Grouping.COORDINATOR).onlyForCommands());
    }
}
