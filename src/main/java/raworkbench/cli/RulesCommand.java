package raworkbench.cli;

import java.util.List;
import raworkbench.app.study.ListRules;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;

/** {@code rules}. */
final class RulesCommand extends Subcommand {
    private final InputOptions input = new InputOptions(spec);
    private final MonthOption months = new MonthOption(spec);
    private final OutputOptions output = new OutputOptions(spec);

    RulesCommand() {
        super("Every rule value with its dates, status and source; with --month, those in force.");
    }

    @Override
    public void run() {
        Rulebook rulebook = input.loadIfAny(cli()).study().rulebook();
        List<RuleValue> values = months.get().isEmpty()
                ? ListRules.all(rulebook)
                : months.get().stream()
                        .sorted()
                        .flatMap(month -> ListRules.inForce(rulebook, month).stream())
                        .distinct()
                        .toList();
        output.write(cli(), ListRules.table(values));
    }
}
