package raworkbench.cli;

import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import raworkbench.app.ListRules;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Rulebook;

@Command(
        name = "rules",
        description = "Every rule value with its dates, status and source; with --month, those in force.")
final class RulesCommand extends Subcommand implements Runnable {
    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private MonthOption months = new MonthOption();

    @Mixin
    private OutputOptions output = new OutputOptions();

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
