package raworkbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import raworkbench.app.Explanation;
import raworkbench.table.out.Format;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;

/** How and where a result is written. */
final class OutputOptions {
    @Option(
            names = "--format",
            paramLabel = "table|csv|json",
            order = 30,
            description = "Default: table, or what --out's extension says.")
    private @Nullable Format format;

    @Option(
            names = "--out",
            paramLabel = "FILE",
            order = 31,
            description = "Write to a file. One named .xlsx is a workbook.")
    private @Nullable Path out;

    private Format usual = Format.TABLE;

    /** For a table that is meant to be read back in. */
    OutputOptions orCsv() {
        usual = Format.CSV;
        return this;
    }

    Optional<Path> file() {
        return Optional.ofNullable(out);
    }

    void write(Cli cli, ResultTable table) {
        if (out != null) {
            Output.save(table, out, format == null ? Output.formatOf(out) : format);
            cli.wrote(out);
            return;
        }
        try {
            Objects.requireNonNullElse(format, usual)
                    .write(table, cli.terminal().out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    /** Steps are prose, unless a format for programs is asked for. */
    void explain(Cli cli, Supplier<Stream<Explanation>> explanations) {
        Format wanted = format != null ? format : out == null ? Format.TABLE : Output.formatOf(out);
        if (wanted != Format.TABLE || (out != null && Output.isWorkbook(out))) {
            write(cli, Explanation.table(explanations));
        } else if (out == null) {
            explanations.get().forEach(each -> cli.terminal().out().print(each.text() + "\n"));
        } else {
            Output.save(
                    out,
                    file -> file.write(explanations
                            .get()
                            .map(Explanation::text)
                            .collect(joining("\n"))
                            .getBytes(UTF_8)));
            cli.wrote(out);
        }
    }
}
