package raworkbench.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import raworkbench.app.cases.Sample;

@Command(name = "sample", description = "Write a sample's tables to a folder.")
final class SampleCommand extends Subcommand implements Runnable {
    @Parameters(
            paramLabel = "NAME",
            description = "filing-example, five-day-outage, made-up-portfolio, made-up-market or made-up-charges.")
    private String name = "";

    @Option(names = "--out", paramLabel = "FOLDER", required = true, description = "A new or empty folder.")
    private Path out = Path.of("");

    @Override
    public void run() {
        Sample.named(name).writeTo(out).forEach(cli()::wrote);
    }
}
