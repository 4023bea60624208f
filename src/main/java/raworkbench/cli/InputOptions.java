package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.app.export.Targets;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.ReadFiles;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.Study;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Answers;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;

/** Where a command's data comes from: files, or a case in the store. */
final class InputOptions {
    private final Arg<List<Path>> inputs;
    private final Arg<String> storedCase;
    private final Arg<String> scenario;
    private final RuleOptions rules;
    private final ReadingOptions reading;

    InputOptions(CommandSpec command) {
        inputs = Arg.many(
                command,
                Path.class,
                Arg.parameter("INPUT", "CSV, xlsx or xls files, zip or gzip archives, and folders of these."));
        storedCase = Arg.text(command, "--case", "NAME", 1, "Read a case from the store instead of files.");
        scenario = Arg.text(
                command,
                "--scenario",
                "NAME|FILE",
                19,
                "Work under a scenario: a file, one among the inputs, or with --case one in the store.");
        rules = new RuleOptions(command);
        reading = new ReadingOptions(command, "Where files overlap, let the later one win.");
    }

    record LoadedInput(Study study, Saved saved) {}

    LoadedInput load(Cli cli, Selection selection) {
        if (inputs.given().isPresent() == storedCase.given().isPresent()) {
            throw new BadInputException("Give either input files or --case NAME."
                    + (inputs.given().isPresent() ? "" : " The sample command writes files to try."));
        }
        return read(cli, selection);
    }

    /** Loads the input, or just the published rules if none is given. */
    LoadedInput loadIfAny(Cli cli) {
        return read(cli, Selection.ALL);
    }

    boolean isCase() {
        return storedCase.given().isPresent();
    }

    /** The case, or the inputs without the folders that they lie in. */
    String name() {
        return storedCase
                .given()
                .orElseGet(() -> Text.some(
                        inputs.or(List.of()).stream()
                                .map(path -> path.toAbsolutePath().normalize().getFileName())
                                .toList(),
                        4));
    }

    private LoadedInput read(Cli cli, Selection selection) {
        List<Path> paths = inputs.or(List.of());
        String caseName = storedCase.given().orElse(null);
        List<RuleValue> overrides = rules.values();
        LoadedInput loaded;
        Supplier<Targets> inputsRead;
        if (caseName == null) {
            Study study = ReadFiles.read(paths, reading.mappings(), overrides, reading.answers(), cli.terminal());
            loaded = new LoadedInput(study, Saved.NOTHING);
            inputsRead = () -> Targets.of(
                    Stream.concat(paths.stream(), reading.mappingFiles().stream())
                            .toList(),
                    study);
        } else if (!paths.isEmpty()) {
            throw new BadInputException("Give either input files or --case NAME.");
        } else if (!reading.mappingFiles().isEmpty()) {
            throw new BadInputException(
                    "--mapping applies when files are read. Give it with store import or store reimport.");
        } else if (overrides.stream().anyMatch(rule -> rule.key().readsFiles())) {
            throw new BadInputException(overrides.stream()
                            .map(RuleValue::key)
                            .filter(RuleKey::readsFiles)
                            .findFirst()
                            .orElseThrow()
                    + " applies when files are read. Set it with store import or store reimport.");
        } else if (!reading.answers().equals(Answers.NONE)) {
            throw new BadInputException(
                    "--replace, --add, --skip and --answer apply when files are read. Give them with store import or store reimport, or use store answer.");
        } else {
            cli.worksOn(caseName);
            try (Cases cases = cli.cases()) {
                OpenedCase opened = OpenedCase.open(cases, caseName, cli.terminal());
                loaded = new LoadedInput(opened.study().overriddenBy(overrides), opened.saved());

                inputsRead = () -> Targets.of(opened.imports());
            }
        }
        cli.read(() -> scenario.given().map(inputsRead.get()::and).orElseGet(inputsRead));
        loaded.study().noticesOn(selection).forEach(cli::notice);
        if (scenario.given().isEmpty()) {
            return loaded;
        }
        Scenario named = Scenarios.named(scenario.given().get(), loaded.study(), loaded.saved());
        cli.notice(Scenarios.notice(
                named, loaded.study(), new StudyCache(loaded.study()).assess().allMonths()));
        Study under = loaded.study().under(named);
        List<Notice> given = loaded.study().notices();
        under.notices().stream().filter(notice -> !given.contains(notice)).forEach(cli::notice);
        return new LoadedInput(under, loaded.saved());
    }
}
