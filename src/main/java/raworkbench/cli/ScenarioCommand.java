package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Parameters;
import raworkbench.app.cases.Cases;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Scenarios;
import raworkbench.app.study.Study;
import raworkbench.core.BadInputException;
import raworkbench.core.rules.Scenario;

@Command(
        name = "scenario",
        description = "Named sets of rule changes, kept in the store.",
        synopsisSubcommandLabel = "COMMAND")
final class ScenarioCommand extends MethodCommands {
    private final OutputOptions listed = new OutputOptions(command("list"));
    private final OutputOptions exported = new OutputOptions(command("export")).orCsv();

    static final class Name {
        @Parameters(index = "0", paramLabel = "NAME", description = "The scenario.")
        private String name = "";
    }

    @Command(name = "save", description = "Make a scenario, or add changes to one.")
    void save(
            @Mixin Name named,
            @Parameters(
                            index = "1..*",
                            paramLabel = "KEY=VALUE",
                            arity = "1..*",
                            description = "The rules command lists the keys.")
                    List<String> assignments,
            @Mixin SpanOptions span) {
        try (Cases cases = cli().cases()) {
            Scenario before =
                    find(cases, named.name).orElseGet(() -> new Scenario(Scenarios.checkedName(named.name), List.of()));
            keep(cases, before.with(span.values(assignments)));
        }
    }

    @Command(name = "list", description = "The built-in and saved scenarios, each with its summary and source.")
    void list() {
        try (Cases cases = cli().cases()) {
            listed.write(
                    cli(),
                    Scenarios.table(Scenarios.all(Study.EMPTY, new Saved(List.of(), Map.of(), cases.scenarios()))));
        }
    }

    @Command(name = "export", description = "Write a scenario as a small table, to share.")
    void export(@Mixin Name named) {
        try (Cases cases = cli().cases()) {
            Scenario scenario = find(cases, named.name)
                    .or(() -> Scenarios.among(Scenarios.proposals(), named.name))
                    .orElseGet(() -> required(cases, named.name));
            exported.write(cli(), Scenarios.file(scenario));
        }
    }

    @Command(name = "import", description = "Save the scenarios in a file.")
    void importFile(@Parameters(paramLabel = "FILE", description = "A scenarios table, or a rules table.") Path file) {
        try (Cases cases = cli().cases()) {
            cases.importScenarios(file).forEach(this::report);
        }
    }

    @Command(name = "delete", description = "Delete a scenario.")
    void delete(@Mixin Name named) {
        try (Cases cases = cli().cases()) {
            cases.deleteScenario(required(cases, named.name).name());
            cli().terminal().say("Deleted " + named.name + ".");
        }
    }

    private void keep(Cases cases, Scenario scenario) {
        cases.saveScenario(scenario);
        report(scenario);
    }

    private void report(Scenario scenario) {
        cli().terminal()
                .say("Saved "
                        + Scenarios.notice(scenario, Study.EMPTY, List.of()).text());
    }

    private static Optional<Scenario> find(Cases cases, String name) {
        return Scenarios.among(cases.scenarios(), name);
    }

    private static Scenario required(Cases cases, String name) {
        return find(cases, name)
                .orElseThrow(() -> new BadInputException("There is no saved scenario named " + name + "."));
    }
}
