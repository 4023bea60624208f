package raworkbench.core.fleet;

import java.time.LocalDate;
import raworkbench.core.Market;

/** A day on which a resource has no obligation in one market, as when a long-start unit was not committed. */
public record Waiver(String resourceId, LocalDate date, Market market) {}
