package raworkbench.cli;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Option;

/** {@code --month}. */
final class MonthOption {
    @Option(names = "--month", paramLabel = "YYYY-MM", order = 10, description = "Only this month. May be repeated.")
    private List<YearMonth> months = new ArrayList<>();

    Set<YearMonth> get() {
        return Set.copyOf(months);
    }
}
