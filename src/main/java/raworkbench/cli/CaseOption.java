package raworkbench.cli;

import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.cases.OpenedCase;
import raworkbench.store.StoredCase;

/** {@code --case}, for a command that works on one. */
final class CaseOption {
    private final Arg<String> name;

    CaseOption(CommandSpec command) {
        name = Arg.one(
                command,
                String.class,
                Arg.option("--case", "NAME", 1, "The case.").required(true));
    }

    String name() {
        return name.get();
    }

    StoredCase stored(Cli cli) {
        return cli.cases().named(name());
    }

    OpenedCase opened(Cli cli) {
        return OpenedCase.open(cli.cases(), stored(cli), cli.terminal());
    }
}
