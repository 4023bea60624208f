package raworkbench.cli;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import raworkbench.core.BadInputException;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;

/** The options that set rule values. */
final class RuleOptions {
    private static final String SOURCE = "Set on the command line";

    @Option(
            names = "--set",
            paramLabel = "KEY=VALUE",
            order = 20,
            description = "Set a rule. The rules command lists the keys.")
    private List<String> assignments = new ArrayList<>();

    @Option(
            names = "--method",
            paramLabel = "NAME",
            order = 21,
            description = "daily, hourly, dmm, sdge, additive or unweighted (default: the one in force).")
    private @Nullable String method;

    @Option(
            names = "--show-nqc",
            order = 22,
            description = "Show each resource in the month's outage report at its NQC, for an estimate.")
    private boolean showNqc;

    List<RuleValue> values() {
        List<String> all = new ArrayList<>(assignments);
        if (method != null) {
            all.add(RuleKeys.METHOD + "=" + method);
        }
        if (showNqc) {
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
            return RuleValue.set(RuleKeys.named(parts[0]), parts[1], from, to, SOURCE);
        } catch (IllegalArgumentException e) {
            throw new BadInputException("Cannot set " + assignment + ": expected " + e.getMessage() + ".", e);
        }
    }
}
