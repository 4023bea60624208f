package raworkbench.cli;

import java.nio.file.Path;
import raworkbench.app.cases.Sample;

/** {@code sample}. */
final class SampleCommand extends Subcommand {
    private final Arg<String> name = Arg.one(
            spec,
            String.class,
            Arg.parameter("NAME", "One of " + Sample.names() + ".").required(true));
    private final Arg<Path> out = Arg.one(
            spec,
            Path.class,
            Arg.option("--out", "FOLDER", 1, "A new or empty folder.").required(true));

    SampleCommand() {
        super("Write a sample's tables to a folder.");
    }

    @Override
    public void run() {
        Sample.named(name.get()).writeTo(out.get()).forEach(cli()::wrote);
    }
}
