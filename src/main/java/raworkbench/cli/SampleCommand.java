package raworkbench.cli;

import java.nio.file.Path;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import raworkbench.app.cases.Sample;

@Command(name = "sample", description = "Write a sample's tables to a folder.")
final class SampleCommand extends Subcommand implements Runnable {
    @Parameters(paramLabel = "NAME", description = "Such as filing-example. An unknown name lists them all.")
    private String name = "";

    @Option(names = "--out", paramLabel = "FOLDER", required = true, description = "A new or empty folder.")
    private Path out = Path.of("");

    @Override
    public void run() {
        Sample.named(name).writeTo(out).forEach(file -> cli().terminal().say("Wrote " + file));
    }
}
