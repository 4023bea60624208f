package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.scenario.SavedScenarios;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.rules.Scenario;
import raworkbench.core.statement.Sender;

/** The {@code scenario} commands. */
final class ScenarioCommands {
    private ScenarioCommands() {}

    static List<Command> all() {
        return List.of(
                Command.of("save", "Make a scenario, or add changes to one.", ScenarioCommands::save),
                Command.of(
                        "list",
                        "The built-in and saved scenarios, each with its summary and source.",
                        ScenarioCommands::list),
                Command.of("export", "Write a scenario as a small table, to share.", ScenarioCommands::export),
                Command.of("import", "Save the scenarios in a file.", ScenarioCommands::add),
                Command.of("delete", "Delete a scenario.", ScenarioCommands::delete));
    }

    private static Consumer<Cli> save(CommandSpec command) {
        Arg<String> name = name(command);
        SpanOptions assignments = new SpanOptions(command);
        return cli -> {
            Scenario scenario = saved(cli, name.get())
                    .orElseGet(() -> new Scenario(Scenarios.checkedName(name.get()), List.of()))
                    .with(assignments.values());
            new SavedScenarios(cli.cases()).save(scenario);
            report(cli, scenario);
        };
    }

    private static Consumer<Cli> list(CommandSpec command) {
        OutputOptions output = new OutputOptions(command);
        return cli -> output.write(
                cli,
                Scenarios.table(
                        Scenarios.all(Study.EMPTY, Saved.ofStore(new SavedScenarios(cli.cases()).all(), Sender.NONE))));
    }

    private static Consumer<Cli> export(CommandSpec command) {
        Arg<String> name = name(command);
        OutputOptions output = new OutputOptions(command).orCsv();
        return cli -> output.write(
                cli,
                Scenarios.file(saved(cli, name.get())
                        .or(() -> Scenarios.among(Scenarios.proposals(), name.get()))
                        .orElseThrow(() -> unknown(name.get()))));
    }

    private static Consumer<Cli> add(CommandSpec command) {
        Arg<Path> file = Arg.needed(command, Path.class, "FILE", "A scenarios table, or a rules table.");
        return cli -> new SavedScenarios(cli.cases()).importFrom(file.get()).forEach(scenario -> report(cli, scenario));
    }

    private static Consumer<Cli> delete(CommandSpec command) {
        Arg<String> name = name(command);
        return cli -> {
            new SavedScenarios(cli.cases())
                    .delete(saved(cli, name.get())
                            .orElseThrow(() -> unknown(name.get()))
                            .name());
            cli.say("Deleted " + name.get() + ".");
        };
    }

    private static Arg<String> name(CommandSpec command) {
        return Arg.needed(command, String.class, "NAME", "The scenario.");
    }

    private static void report(Cli cli, Scenario scenario) {
        cli.say("Saved " + Scenarios.notice(scenario, Study.EMPTY, List.of()).text());
    }

    private static Optional<Scenario> saved(Cli cli, String name) {
        return Scenarios.among(new SavedScenarios(cli.cases()).all(), name);
    }

    private static BadInputException unknown(String name) {
        return new BadInputException("There is no saved scenario named " + name + ".");
    }
}
