package raworkbench.cli;

import java.time.YearMonth;
import java.util.List;
import java.util.Set;
import picocli.CommandLine.Model.CommandSpec;

/** {@code --month}. */
final class MonthOption {
    private final Arg<List<YearMonth>> months;

    MonthOption(CommandSpec command) {
        months = Arg.many(
                command, YearMonth.class, Arg.option("--month", "YYYY-MM", 10, "Only this month. May be repeated."));
    }

    Set<YearMonth> get() {
        return Set.copyOf(months.or(List.of()));
    }
}
