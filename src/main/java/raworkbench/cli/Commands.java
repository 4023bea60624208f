package raworkbench.cli;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import picocli.CommandLine;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.catalog.Operations;

/** The tree of commands. */
final class Commands {
    private Commands() {}

    static CommandLine of(CommandSpec cli, String[] args) {
        // Options may come before a command's name.
        List<String> words = IntStream.range(0, args.length)
                .filter(i -> !args[i].startsWith("-") && (i == 0 || !args[i - 1].equals("--db")))
                .mapToObj(i -> args[i])
                .toList();
        Command.addTo(
                cli,
                words,
                List.of(
                        operations("raaim", "The availability incentive mechanism: charges, statements, policy."),
                        operations("flex", "Flexible capacity: the need, its allocation, showings and costs."),
                        operations("ucap", "Unforced capacity, as CAISO proposed it in 2020 or CPUC staff in 2025."),
                        operations("backstop", "Outage backstop capacity, charge codes 7886 and 7887."),
                        operations("energy", "Residual imbalance energy and bid cost recovery."),
                        Command.group(
                                "store",
                                "The cases kept in the store.",
                                wanted -> Stream.of(
                                                ImportCommands.all(),
                                                CaseCommands.all(),
                                                BookCommands.all(),
                                                ArchiveCommands.all())
                                        .flatMap(List::stream)
                                        .toList()),
                        Command.group(
                                "mapping",
                                "Mappings, which read your own layouts as they are.",
                                wanted -> MappingCommands.all()),
                        Command.group(
                                "scenario",
                                "Named sets of rule changes, kept in the store.",
                                wanted -> ScenarioCommands.all()),
                        Command.of(
                                "rules",
                                "Every rule value with its dates, status and source; with --month, those in force.",
                                ReferenceCommands::rules),
                        Command.of("template", "A blank table to fill in.", ReferenceCommands::template),
                        Command.of("sample", "Write a sample's tables to a folder.", ReferenceCommands::sample),
                        Command.of("manual", "Print a page of the manual.", ReferenceCommands::manual)));
        return new CommandLine(cli);
    }

    /** The commands that end in this word, for someone who left out the first word or gave the wrong one. */
    static List<String> named(String word) {
        return of(CommandSpec.create(), new String[0]).getSubcommands().values().stream()
                .filter(group -> group.getSubcommands().containsKey(word))
                .map(group -> group.getCommandName() + " " + word)
                .toList();
    }

    private static Command operations(String group, String description) {
        return Command.group(
                group,
                description,
                wanted -> Operations.startingWith(group, wanted).stream()
                        .map(OperationCommand::of)
                        .toList());
    }
}
