package raworkbench.raaim.pool;

import java.time.YearMonth;
import raworkbench.core.Money;
import raworkbench.core.Product;
import raworkbench.core.Subject;
import raworkbench.raaim.MonthLine;

/** A resource's monthly line, without the hours behind it. Its charge is kept, since a fleet's totals read it many times. */
public record FleetLine(String resourceId, String schedulingCoordinator, MonthLine line, Money charge) {
    public FleetLine(String resourceId, String schedulingCoordinator, MonthLine line) {
        this(resourceId, schedulingCoordinator, line, line.charge());
    }

    public YearMonth month() {
        return line.rules().month();
    }

    public Product product() {
        return line.product();
    }

    public Subject subject() {
        return Subject.resource(resourceId, month()).ofProduct(product().id());
    }
}
