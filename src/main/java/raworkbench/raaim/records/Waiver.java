package raworkbench.raaim.records;

import java.time.LocalDate;
import raworkbench.core.fleet.Market;

/** A day on which a resource has no obligation in one market, as when a long-start unit was not committed. */
public record Waiver(String resourceId, LocalDate date, Market market) {}
