package raworkbench.cli;

import static java.util.Objects.requireNonNull;

import picocli.CommandLine.Model.CommandSpec;

/** A family of small commands, each of which is an annotated method. */
abstract class MethodCommands {
    final CommandSpec spec = CommandSpec.forAnnotatedObject(this);

    /** One of the commands, to give it options that others share. */
    CommandSpec command(String name) {
        return requireNonNull(spec.subcommands().get(name)).getCommandSpec();
    }

    Cli cli() {
        return Cli.of(spec);
    }
}
