package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.backup.CaseFiles;
import raworkbench.app.export.ExportCase;
import raworkbench.table.out.Output;

/** The {@code store} commands that write a case or the store to files, and read them back. */
final class ArchiveCommands {
    private ArchiveCommands() {}

    static List<Command> all() {
        return List.of(
                Command.of("export", "Write a case back to tables.", ArchiveCommands::export),
                Command.of("save", "Save a case as one file, which a colleague can open.", ArchiveCommands::save),
                Command.of("open", "Add the cases in a case file or a backup to the store.", ArchiveCommands::open),
                Command.of("backup", "Save the whole store as one file.", ArchiveCommands::backup),
                Command.of(
                        "restore",
                        "Put a backup in place of the store, which is kept beside it.",
                        ArchiveCommands::restore));
    }

    private static Consumer<Cli> export(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<Path> out = Arg.out(command, "PATH", "A folder for CSV files, or a .xlsx file.");
        Arg<Boolean> bom = Arg.flag(command, "--bom", 32, OutputOptions.BOM);
        return cli -> ExportCase.export(
                        cli.cases(),
                        target.stored(cli),
                        out.get(),
                        bom.or(false) ? Output.Mark.FOR_EXCEL : Output.Mark.NONE,
                        cli.terminal())
                .forEach(cli::wrote);
    }

    private static Consumer<Cli> save(CommandSpec command) {
        CaseOption target = new CaseOption(command);
        Arg<Path> out = Arg.out(command, "FILE", "The file, such as july.racase.");
        Arg<List<String>> scenarios = Arg.texts(
                command,
                "--scenario",
                "NAME",
                19,
                "A saved scenario to go with it, besides those that its pages use. May be repeated.");
        return cli -> cli.save(out.get(), List.of(CaseFiles.CASE), () -> {
            scenarios.given().ifPresent(names -> CaseFiles.share(cli.cases(), target.stored(cli), names));
            CaseFiles.save(cli.cases(), target.stored(cli), out.get(), cli.terminal());
        });
    }

    private static Consumer<Cli> open(CommandSpec command) {
        Arg<Path> file = Arg.needed(command, Path.class, "FILE", "From store save or store backup.");
        return cli -> CaseFiles.open(cli.cases(), file.get(), cli.terminal())
                .forEach(added -> cli.say("Added the case " + added.name() + "."));
    }

    private static Consumer<Cli> backup(CommandSpec command) {
        Arg<Path> out = Arg.out(command, "FILE", "The file, such as workbench.rabackup.");
        return cli -> cli.save(
                out.get(),
                List.of(CaseFiles.BACKUP),
                () -> CaseFiles.save(cli.cases(), null, out.get(), cli.terminal()));
    }

    private static Consumer<Cli> restore(CommandSpec command) {
        Arg<Path> file = Arg.needed(command, Path.class, "FILE", "From store backup.");
        return cli -> cli.say(CaseFiles.restore(cli.cases(), file.get(), cli.terminal()));
    }
}
