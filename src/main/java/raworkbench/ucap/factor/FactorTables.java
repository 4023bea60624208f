package raworkbench.ucap.factor;

import java.util.List;
import raworkbench.core.Notice;
import raworkbench.ucap.cushion.MarkedHour;

/** The rows of the tables that only availability factors need.
 *
 * @param said what was said of the input */
public record FactorTables(
        List<MarkedHour> tightHours,
        List<GivenFactor> given,
        List<StorageHour> storage,
        List<Dispatch> dispatches,
        List<Notice> said) {}
