package raworkbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Model.CommandSpec;
import raworkbench.app.study.Explanation;
import raworkbench.table.out.Format;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;

/** How and where a result is written. */
final class OutputOptions {
    static final String BOM = "Start CSV with a byte-order mark, so that Excel reads its symbols.";

    private final Arg<Format> format;
    private final Arg<Path> file;
    private final Arg<Boolean> bom;
    private Format usual = Format.TABLE;

    OutputOptions(CommandSpec command) {
        format = Arg.one(
                command,
                Format.class,
                Arg.option(
                        "--format",
                        "table|csv|json",
                        30,
                        "The form of the output. Default: table, or what the extension of --out says."));
        file = Arg.one(
                command,
                Path.class,
                Arg.option("--out", "FILE", 31, "Write to a file. Its extension gives the form, such as csv or xlsx."));
        bom = Arg.flag(command, "--bom", 32, BOM);
    }

    /** Makes CSV the default, for a table that is meant to be read back in. */
    OutputOptions orCsv() {
        usual = Format.CSV;
        return this;
    }

    boolean isGiven() {
        return format.given().isPresent() || file.given().isPresent();
    }

    Optional<Path> file() {
        return file.given();
    }

    void write(Cli cli, ResultTable table) {
        Output.Mark mark = bom.or(false) ? Output.Mark.FOR_EXCEL : Output.Mark.NONE;
        Path out = file().orElse(null);
        if (out != null) {
            Format written = format.or(Output.formatOf(out));
            cli.save(out, extensions(), () -> Output.save(table, out, written, mark));
            return;
        }
        try {
            cli.terminal().out().print(mark.before(format.or(usual)));
            format.or(usual).write(table, cli.terminal().out());
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private List<String> extensions() {
        return format.given().map(Output::extensions).orElse(Output.TABLES);
    }

    /** Steps are prose, unless a format for programs is asked for. */
    void explain(Cli cli, Supplier<Stream<Explanation>> explanations) {
        Path out = file().orElse(null);
        Format wanted = format.or(out == null ? Format.TABLE : Output.formatOf(out));
        if (wanted != Format.TABLE || (out != null && Output.isWorkbook(out))) {
            write(cli, Explanation.table(explanations));
        } else if (out == null) {
            explanations.get().forEach(each -> cli.terminal().out().print(each.text() + "\n"));
        } else {
            Supplier<String> text =
                    () -> explanations.get().map(Explanation::text).collect(joining("\n"));
            cli.save(
                    out,
                    extensions(),
                    () -> Output.save(out, stream -> stream.write(text.get().getBytes(UTF_8))));
        }
    }
}
