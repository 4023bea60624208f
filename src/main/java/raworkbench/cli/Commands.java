package raworkbench.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.catalog.Topic;
import raworkbench.app.operation.Operation;

/** The tree of commands. Only the command that the arguments name is built, since building all of them makes a short run a third longer. */
final class Commands {
    /** A command that has not been built yet. */
    private record Entry(String name, Supplier<CommandSpec> build) {}

    private Commands() {}

    static CommandLine of(CommandSpec cli, String[] args) {
        String second = word(args, 1);
        add(
                cli,
                word(args, 0),
                List.of(
                        group(
                                "raaim",
                                "The availability incentive mechanism: charges, statements, policy.",
                                second,
                                new Entry("assess", () -> new AssessCommand().spec),
                                new Entry("export", () -> new DocumentCommand.Export().spec),
                                new Entry("report", () -> new DocumentCommand.Report().spec)),
                        group("flex", "Flexible capacity: the need, its allocation, showings and costs.", second),
                        group("ucap", "Unforced capacity, as CAISO proposed it in 2020 or CPUC staff in 2025.", second),
                        group("backstop", "Outage backstop capacity, charge codes 7886 and 7887.", second),
                        group("energy", "Residual imbalance energy and bid cost recovery.", second),
                        new Entry("store", () -> new StoreCommand().spec),
                        new Entry("mapping", () -> new MappingCommand().spec),
                        new Entry("scenario", () -> new ScenarioCommand().spec),
                        new Entry("rules", () -> new RulesCommand().spec),
                        new Entry("template", () -> new TemplateCommand().spec),
                        new Entry("sample", () -> new SampleCommand().spec),
                        new Entry("manual", () -> new ManualCommand().spec)));
        return new CommandLine(cli);
    }

    /** The commands that end in this word, for someone who left out the first word or gave the wrong one. */
    static List<String> named(String word) {
        return of(CommandSpec.create(), new String[0]).getSubcommands().values().stream()
                .filter(group -> group.getSubcommands().containsKey(word))
                .map(group -> group.getCommandName() + " " + word)
                .toList();
    }

    /** A group holds its own commands, and then a command for each of its operations. */
    private static Entry group(String name, String description, String wanted, Entry... own) {
        return new Entry(name, () -> {
            CommandSpec group = CommandSpec.create().name(name);
            group.usageMessage().description(description);
            boolean isOwn = Stream.of(own).anyMatch(command -> command.name().equals(wanted));
            Stream<Entry> operations = (isOwn ? Stream.<Operation>empty() : Topic.allOperations().stream())
                    .filter(operation -> operation.group().equals(name))
                    .map(operation -> new Entry(operation.name(), () -> new OperationCommand(operation).spec));
            add(group, wanted, Stream.concat(Stream.of(own), operations).toList());
            return group;
        });
    }

    /** Adds the wanted command. If there is none of that name it adds them all, so that help and errors can list them. */
    private static void add(CommandSpec parent, String wanted, List<Entry> commands) {
        List<Entry> named = commands.stream()
                .filter(command -> command.name().equals(wanted))
                .toList();
        (named.isEmpty() ? commands : named)
                .forEach(command ->
                        parent.addSubcommand(command.name(), command.build().get()));
    }

    /** The argument at this position, not counting the options that may come before a command's name. */
    private static String word(String[] args, int position) {
        return IntStream.range(0, args.length)
                .filter(i -> !args[i].startsWith("-") && (i == 0 || !args[i - 1].equals("--db")))
                .mapToObj(i -> args[i])
                .skip(position)
                .findFirst()
                .orElse("");
    }
}
