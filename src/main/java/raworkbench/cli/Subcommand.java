package raworkbench.cli;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

/** What every command has: the root, for the store and the terminal. */
abstract class Subcommand {
    @Spec
    private @Nullable CommandSpec spec;

    Cli cli() {
        return (Cli) requireNonNull(spec).root().userObject();
    }
}
