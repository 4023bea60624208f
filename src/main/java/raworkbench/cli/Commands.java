package raworkbench.cli;

import java.util.ArrayList;
import java.util.List;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.Topic;
import raworkbench.app.operation.Operation;

/** The tree of commands. Declaring one is slow, so only the branch that the arguments name is built. */
final class Commands {
    /** The first word of some commands, and those under it that are not operations. */
    private record Group(String name, String description, List<String> commands) {}

    private static final List<Group> GROUPS = List.of(
            new Group(
                    "raaim",
                    "The resource adequacy availability incentive mechanism.",
                    List.of("assess", "export", "report")),
            new Group("flex", "Flexible capacity.", List.of()),
            new Group("ucap", "Unforced capacity, as proposed in 2020.", List.of()),
            new Group("backstop", "Outage backstop capacity, charge codes 7886 and 7887.", List.of()),
            new Group("energy", "Residual imbalance energy and bid cost recovery.", List.of()));
    private static final List<String> OTHERS = List.of("store", "scenario", "rules", "template", "sample", "manual");

    private Commands() {}

    static CommandLine of(CommandSpec cli, String[] args) {
        // No option's text holds a variable, and looking for them is slow.
        CommandLine root = new CommandLine(cli).setInterpolateVariables(false);
        if (args.length == 0 || (args.length == 1 && List.of("-V", "--version").contains(args[0]))) {
            return root;
        }
        List<String> words = words(args);
        String first = words.isEmpty() ? "" : words.get(0);
        boolean known = GROUPS.stream().anyMatch(group -> group.name().equals(first)) || OTHERS.contains(first);
        for (Group group : GROUPS) {
            if (!known || group.name().equals(first)) {
                CommandSpec spec = CommandSpec.create().name(group.name());
                spec.usageMessage().description(group.description());
                CommandLine branch = new CommandLine(spec);
                root.addSubcommand(group.name(), branch);
                if (known) {
                    addCommands(branch, group, words.size() > 1 ? words.get(1) : "");
                }
            }
        }
        for (String name : OTHERS) {
            if (!known || name.equals(first)) {
                add(root, name);
            }
        }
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
        if (group.commands().contains(wanted)) {
            add(branch, wanted);
            return;
        }
        List<Operation> operations = Topic.allOperations().stream()
                .filter(operation -> operation.group().equals(group.name()))
                .toList();
        boolean known =
                operations.stream().anyMatch(operation -> operation.name().equals(wanted));
        group.commands().stream().filter(name -> !known).forEach(name -> add(branch, name));
        operations.stream()
                .filter(operation -> !known || operation.name().equals(wanted))
                .forEach(operation -> branch.addSubcommand(operation.name(), new OperationCommand(operation).spec));
    }

    private static void add(CommandLine parent, String name) {
        parent.addSubcommand(
                name,
                switch (name) {
                    case "assess" -> new AssessCommand().spec;
                    case "export" -> new DocumentCommand.Export().spec;
                    case "report" -> new DocumentCommand.Report().spec;

                    case "store" -> new StoreCommand().spec;
                    case "scenario" -> new ScenarioCommand().spec;
                    case "rules" -> new RulesCommand().spec;
                    case "template" -> new TemplateCommand().spec;
                    case "sample" -> new SampleCommand().spec;
                    case "manual" -> new ManualCommand().spec;
                    default -> throw new IllegalArgumentException(name);
                });
    }
}
