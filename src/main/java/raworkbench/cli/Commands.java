package raworkbench.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import raworkbench.app.Operations;
import raworkbench.app.operation.Operation;

/** The tree of commands. Declaring one is slow, so only the branch that the arguments name is built. */
final class Commands {
    /** The first word of some commands, and those under it that are not operations. */
    private record Group(String name, String description, List<Class<?>> commands) {}

    private static final List<Group> GROUPS = List.of(
            new Group(
                    "raaim",
                    "The resource adequacy availability incentive mechanism.",
                    List.of(AssessCommand.class, DocumentCommand.Export.class, DocumentCommand.Report.class)),
            new Group("flex", "Flexible capacity.", List.of(RampsCommand.class)),
            new Group("ucap", "Unforced capacity, as proposed in 2020.", List.of()),
            new Group("backstop", "Outage backstop capacity, charge codes 7886 and 7887.", List.of()),
            new Group("energy", "Residual imbalance energy and bid cost recovery.", List.of()));
    private static final List<Class<?>> OTHERS = List.of(
            StoreCommand.class,
            ScenarioCommand.class,
            RulesCommand.class,
            TemplateCommand.class,
            SampleCommand.class,
            ManualCommand.class);

    private Commands() {}

    static CommandLine of(Cli cli, String[] args) {
        // No option's text holds a variable, and looking for them is slow.
        CommandLine root = new CommandLine(cli).setInterpolateVariables(false);
        if (args.length == 0 || (args.length == 1 && List.of("-V", "--version").contains(args[0]))) {
            return root;
        }
        List<String> words = words(args);
        String first = words.isEmpty() ? "" : words.get(0);
        boolean known = GROUPS.stream().anyMatch(group -> group.name().equals(first))
                || OTHERS.stream().anyMatch(type -> nameOf(type).equals(first));
        for (Group group : GROUPS) {
            if (!known || group.name().equals(first)) {
                CommandLine.Model.CommandSpec spec =
                        CommandLine.Model.CommandSpec.create().name(group.name());
                spec.usageMessage().description(group.description());
                CommandLine branch = new CommandLine(spec);
                root.addSubcommand(group.name(), branch);
                if (known) {
                    addCommands(branch, group, words.size() > 1 ? words.get(1) : "");
                }
            }
        }
        OTHERS.stream().filter(type -> !known || nameOf(type).equals(first)).forEach(root::addSubcommand);
        return root;
    }

    /** The arguments without the options that may come before a command's name. */
    private static List<String> words(String[] args) {
        List<String> words = new ArrayList<>();
        for (int i = 0; i < args.length; i++) {
            if (!args[i].startsWith("-") && (i == 0 || !args[i - 1].equals("--db"))) {
                words.add(args[i]);
            }
        }
        return words;
    }

    private static void addCommands(CommandLine branch, Group group, String wanted) {
        Optional<Class<?>> own = group.commands().stream()
                .filter(type -> nameOf(type).equals(wanted))
                .findFirst();
        if (own.isPresent()) {
            branch.addSubcommand(own.get());
            return;
        }
        List<Operation> operations = Operations.under(group.name());
        boolean known =
                operations.stream().anyMatch(operation -> operation.name().equals(wanted));
        group.commands().stream().filter(type -> !known).forEach(branch::addSubcommand);
        operations.stream()
                .filter(operation -> !known || operation.name().equals(wanted))
                .forEach(operation -> branch.addSubcommand(operation.name(), OperationCommand.of(operation)));
    }

    private static String nameOf(Class<?> type) {
        return type.getAnnotation(Command.class).name();
    }
}
