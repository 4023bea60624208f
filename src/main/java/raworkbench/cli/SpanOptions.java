package raworkbench.cli;

import java.time.YearMonth;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.core.rules.RuleValue;

/** Rule values to save, and the months for which they hold. */
final class SpanOptions {
    private final Arg<List<String>> assignments;
    private final Arg<YearMonth> from;
    private final Arg<YearMonth> to;

    SpanOptions(CommandSpec command) {
        assignments = Arg.rest(command, String.class, "KEY=VALUE", "The rules command lists the keys.");
        from = Arg.one(command, YearMonth.class, Arg.option("--from", "YYYY-MM", 2, "The first month."));
        to = Arg.one(command, YearMonth.class, Arg.option("--to", "YYYY-MM", 3, "The last month."));
    }

    List<RuleValue> values() {
        return assignments.get().stream()
                .map(assignment -> RuleOptions.parse(
                        assignment, from.given().orElse(null), to.given().orElse(null)))
                .toList();
    }
}
