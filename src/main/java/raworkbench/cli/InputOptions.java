package raworkbench.cli;

import java.nio.file.Path;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import raworkbench.app.ReadFiles;
import raworkbench.app.Saved;
import raworkbench.app.Scenarios;
import raworkbench.app.Study;
import raworkbench.app.Workings;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.core.BadInputException;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.RuleValue;
import raworkbench.core.rules.Scenario;

/** Where a command's data comes from: files, or a case in the store. */
final class InputOptions {
    @Parameters(
            paramLabel = "INPUT",
            arity = "0..*",
            description = "CSV or xlsx files, zip or gzip archives, and folders of these.")
    private List<Path> paths = new ArrayList<>();

    @Option(
            names = "--case",
            paramLabel = "NAME",
            order = 1,
            description = "Read a case from the store instead of files.")
    private @Nullable String caseName;

    @Option(
            names = "--scenario",
            paramLabel = "NAME|FILE",
            order = 19,
            description = "Work under a scenario: a file, one among the inputs, or with --case one in the store.")
    private @Nullable String scenario;

    @Mixin
    private RuleOptions rules = new RuleOptions();

    record Loaded(Study study, Saved saved) {}

    Loaded load(Cli cli) {
        requireInput();
        return loadIfAny(cli);
    }

    /** For assessing alone: it needs no checksums, and of a case only these resources' hours, if any are named. */
    Loaded loadToAssess(Cli cli, Set<String> resources) {
        requireInput();
        return load(cli, resources, false);
    }

    /** The published rules alone, if no input is given. */
    Loaded loadIfAny(Cli cli) {
        return load(cli, Set.of(), true);
    }

    private void requireInput() {
        if (paths.isEmpty() == (caseName == null)) {
            throw new BadInputException("Give either input files or --case NAME.");
        }
    }

    private Loaded load(Cli cli, Set<String> resources, boolean cited) {
        List<RuleValue> overrides = rules.values();
        Loaded loaded;
        if (caseName == null) {
            loaded = new Loaded(ReadFiles.read(paths, overrides, cited, cli.terminal()), Saved.NOTHING);
        } else if (!paths.isEmpty()) {
            throw new BadInputException("Give either input files or --case NAME.");
        } else if (overrides.stream().anyMatch(rule -> rule.key().equals(RuleKeys.HOURS_NUMBERING))) {
            throw new BadInputException(RuleKeys.HOURS_NUMBERING
                    + " applies when files are read. Set it with store import or store reimport.");
        } else {
            try (Cases cases = cli.cases()) {
                OpenedCase opened = OpenedCase.open(cases, cases.named(caseName), resources, cli.terminal());
                loaded = new Loaded(opened.study().overriddenBy(overrides), opened.saved());
            }
        }
        loaded.study().notices().forEach(cli::notice);
        if (scenario == null) {
            return loaded;
        }
        Scenario named = Scenarios.named(scenario, loaded.study(), loaded.saved());
        cli.notice(Scenarios.notice(
                named,
                loaded.study(),
                new Workings(loaded.study())
                        .assess().allMonths().stream().max(YearMonth::compareTo).orElse(null)));
        return new Loaded(loaded.study().under(named), loaded.saved());
    }
}
