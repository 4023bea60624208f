package raworkbench.cli;

import java.time.YearMonth;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import raworkbench.core.rules.RuleValue;

/** The months for which saved rule values hold. */
final class SpanOptions {
    @Option(names = "--from", paramLabel = "YYYY-MM", order = 2, description = "The first month.")
    private @Nullable YearMonth from;

    @Option(names = "--to", paramLabel = "YYYY-MM", order = 3, description = "The last month.")
    private @Nullable YearMonth to;

    List<RuleValue> values(List<String> assignments) {
        return assignments.stream()
                .map(assignment -> RuleOptions.parse(assignment, from, to))
                .toList();
    }
}
