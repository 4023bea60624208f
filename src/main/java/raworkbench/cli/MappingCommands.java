package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.export.Targets;
import raworkbench.app.mapping.MappingFiles;
import raworkbench.app.mapping.Suggestion;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;

/** The {@code mapping} commands. */
final class MappingCommands {
    private MappingCommands() {}

    static List<Command> all() {
        return List.of(
                Command.of(
                        "suggest",
                        "Print the best guess at a file's mapping. Check it before you use it.",
                        MappingCommands::suggest),
                Command.of(
                        "save",
                        "Keep a mapping in the store, where it applies to every later import.",
                        MappingCommands::save),
                Command.of("list", "List the saved mappings.", MappingCommands::list),
                Command.of(
                        "export", "Write a saved mapping as a file, to share or to change.", MappingCommands::export),
                Command.of(
                        "delete", "Delete a saved mapping. Imports keep their own copies.", MappingCommands::delete));
    }

    private static Consumer<Cli> suggest(CommandSpec command) {
        Arg<Path> file = Arg.needed(command, Path.class, "FILE", "A table in your own layout.");
        Arg<String> table =
                Arg.text(command, "--table", "NAME", 1, "The table that it holds, such as bids. Default: a guess.");
        Arg<String> sheet = Arg.text(
                command,
                "--sheet",
                "NAME",
                2,
                "A workbook's sheet, or a file in a folder. Default: the first that is no known table.");
        BiConsumer<Cli, Mapping> writer = writer(command);
        return cli -> {
            Suggestion suggestion = Suggestion.of(
                    file.get(), sheet.given().orElse(null), table.given().orElse(null), cli.terminal());
            cli.read(() -> Targets.NONE.and(file.get().toString()));
            writer.accept(cli, suggestion.mapping());
            suggestion.notices().forEach(cli::notice);
        };
    }

    private static Consumer<Cli> save(CommandSpec command) {
        Arg<List<String>> given = Arg.rest(
                command,
                String.class,
                Arg.parameter("[NAME] FILE", "The mapping's file, after a name for it. Default: the file's name.")
                        .arity("1..2")
                        .hideParamSyntax(true));
        return cli -> {
            List<String> words = given.get();
            Mapping read = MappingFiles.read(PathArgument.of(words.get(words.size() - 1)));
            Mapping mapping =
                    read.named(words.size() > 1 ? words.get(0) : read.name().replaceFirst("(?i)(?<=.)\\.json$", ""));
            List<String> replaced = new SavedMappings(cli.cases()).save(mapping);
            cli.say("Saved the mapping " + mapping.name()
                    + (replaced.isEmpty() ? "." : ", in place of " + String.join(" and ", replaced) + "."));
        };
    }

    private static Consumer<Cli> list(CommandSpec command) {
        OutputOptions output = new OutputOptions(command);
        return cli -> output.write(cli, new SavedMappings(cli.cases()).table());
    }

    private static Consumer<Cli> export(CommandSpec command) {
        Arg<String> name = Arg.needed(command, String.class, "NAME", "The mapping.");
        BiConsumer<Cli, Mapping> writer = writer(command);
        return cli -> writer.accept(cli, new SavedMappings(cli.cases()).named(name.get()));
    }

    private static Consumer<Cli> delete(CommandSpec command) {
        Arg<String> name = Arg.needed(command, String.class, "NAME", "The mapping.");
        return cli -> {
            SavedMappings saved = new SavedMappings(cli.cases());
            saved.delete(saved.named(name.get()));
            cli.say("Deleted " + name.get() + ".");
        };
    }

    private static BiConsumer<Cli, Mapping> writer(CommandSpec command) {
        Arg<Path> out = Arg.one(
                command, Path.class, Arg.option("--out", "FILE", 5, "Write the mapping to a file, such as bids.json."));
        return (cli, mapping) -> out.given()
                .ifPresentOrElse(
                        file -> cli.save(file, List.of("json"), () -> MappingFiles.write(mapping, file)),
                        () -> cli.terminal().out().print(MappingJson.write(mapping)));
    }
}
