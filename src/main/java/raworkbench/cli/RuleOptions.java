package raworkbench.cli;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.core.BadInputException;
import raworkbench.core.rules.RuleDoubts;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;

/** The options that set rule values. */
final class RuleOptions {
    private static final String SOURCE = "Set on the command line";

    private final Arg<List<String>> assignments;
    private final Arg<String> method;
    private final Arg<Boolean> showNqc;

    RuleOptions(CommandSpec command) {
        assignments = Arg.texts(command, "--set", "KEY=VALUE", 20, "Set a rule. The rules command lists the keys.");
        method = Arg.text(
                command,
                "--method",
                "NAME",
                21,
                "The RAAIM method: daily, hourly, dmm, sdge, additive or unweighted. Default: the one in force.");
        showNqc = Arg.flag(
                command,
                "--show-nqc",
                22,
                "Show each resource in the month's outage report at its NQC, for an estimate.");
    }

    List<RuleValue> values() {
        List<String> all = new ArrayList<>(assignments.or(List.of()));
        if (method.given().isPresent()) {
            all.add(RuleKeys.METHOD + "=" + method.get());
        }
        if (showNqc.or(false)) {
            all.add(RuleKeys.SHOW_NQC + "=true");
        }
        return all.stream().map(assignment -> parse(assignment, null, null)).toList();
    }

    static RuleValue parse(String assignment, @Nullable YearMonth from, @Nullable YearMonth to) {
        String[] parts = assignment.split("=", 2);
        try {
            if (parts.length < 2) {
                throw new IllegalArgumentException("KEY=VALUE");
            }
            return RuleDoubts.checked(RuleValue.set(RuleKeys.named(parts[0]), parts[1], from, to, SOURCE));
        } catch (IllegalArgumentException e) {
            throw new BadInputException("Cannot set " + assignment + ": expected " + e.getMessage() + ".", e);
        }
    }
}
