package raworkbench.raaim.pool;

import java.time.YearMonth;
import raworkbench.core.Product;
import raworkbench.core.Subject;
import raworkbench.raaim.MonthLine;

/** A resource's monthly line, without the hours behind it. */
public record FleetLine(String resourceId, String schedulingCoordinator, MonthLine line) {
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
