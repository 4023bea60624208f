package raworkbench.cli;

import picocli.CommandLine.Model.CommandSpec;

/** A command whose fields declare its options on {@link #spec}. */
abstract class Subcommand implements Runnable {
    final CommandSpec spec = CommandSpec.wrapWithoutInspection(this);

    Subcommand(String description) {
        spec.usageMessage().description(description);
    }

    Cli cli() {
        return Cli.of(spec);
    }
}
