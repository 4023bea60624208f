package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.SavedMappings;
import raworkbench.app.cases.Targets;
import raworkbench.app.mapping.MappingFiles;
import raworkbench.app.mapping.Suggestion;
import raworkbench.table.mapping.Mapping;
import raworkbench.table.mapping.MappingJson;

@Command(
        name = "mapping",
        description = "Mappings, which read your own layouts as they are.",
        synopsisSubcommandLabel = "COMMAND")
final class MappingCommand extends MethodCommands {

    private final OutputOptions listed = new OutputOptions(command("list"));

    static final class Target {
        @Option(
                names = "--out",
                paramLabel = "FILE",
                order = 5,
                description = "Write the mapping to a file, such as bids.json.")
        private @Nullable Path file;
    }

    @Command(name = "suggest", description = "Print the best guess at a file's mapping. Check it before you use it.")
    void suggest(
            @Parameters(paramLabel = "FILE", description = "A table in your own layout.") Path file,
            @Option(
                            names = "--table",
                            paramLabel = "NAME",
                            order = 1,
                            description = "The table that it holds, such as bids. Default: a guess.")
                    @Nullable
                    String table,
            @Option(
                            names = "--sheet",
                            paramLabel = "NAME",
                            order = 2,
                            description =
                                    "A workbook's sheet, or a file in a folder. Default: the first that is no known table.")
                    @Nullable
                    String sheet,
            @Mixin Target target) {
        Suggestion suggestion = Suggestion.of(file, sheet, table, cli().terminal());
        cli().read(() -> Targets.NONE.and(file.toString()));
        write(suggestion.mapping(), target);
        suggestion.notices().forEach(cli()::notice);
    }

    @Command(name = "save", description = "Keep a mapping in the store, where it applies to every later import.")
    void save(
            @Parameters(
                            paramLabel = "[NAME] FILE",
                            arity = "1..2",
                            hideParamSyntax = true,
                            description = "The mapping's file, after a name for it. Default: the file's name.")
                    List<String> words) {
        Mapping read = MappingFiles.read(PathArgument.of(words.get(words.size() - 1)));
        Mapping mapping =
                read.named(words.size() > 1 ? words.get(0) : read.name().replaceFirst("(?i)(?<=.)\\.json$", ""));
        try (Cases cases = cli().cases()) {
            List<String> replaced = new SavedMappings(cases).save(mapping);
            cli().terminal()
                    .say("Saved the mapping " + mapping.name()
                            + (replaced.isEmpty() ? "." : ", in place of " + String.join(" and ", replaced) + "."));
        }
    }

    @Command(name = "list", description = "List the saved mappings.")
    void list() {
        try (Cases cases = cli().cases()) {
            listed.write(cli(), new SavedMappings(cases).table());
        }
    }

    @Command(name = "export", description = "Write a saved mapping as a file, to share or to change.")
    void export(@Parameters(paramLabel = "NAME", description = "The mapping.") String name, @Mixin Target target) {
        try (Cases cases = cli().cases()) {
            write(new SavedMappings(cases).named(name), target);
        }
    }

    @Command(name = "delete", description = "Delete a saved mapping. Imports keep their own copies.")
    void delete(@Parameters(paramLabel = "NAME", description = "The mapping.") String name) {
        try (Cases cases = cli().cases()) {
            SavedMappings saved = new SavedMappings(cases);
            saved.delete(saved.named(name));
            cli().terminal().say("Deleted " + name + ".");
        }
    }

    private void write(Mapping mapping, Target target) {
        Path file = target.file;
        if (file == null) {
            cli().terminal().out().print(MappingJson.write(mapping));
        } else {
            cli().save(file, List.of("json"), () -> MappingFiles.write(mapping, file));
        }
    }
}
