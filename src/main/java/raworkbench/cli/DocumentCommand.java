package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import raworkbench.app.Saved;
import raworkbench.app.Selection;
import raworkbench.app.Workings;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.statement.DisputeReport;
import raworkbench.app.statement.ExportWorkbook;

/** A command that writes a document about one resource-month. */
abstract class DocumentCommand extends Subcommand implements Runnable {
    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private MonthOption months = new MonthOption();

    @Mixin
    private ResourceOption resources = new ResourceOption();

    @Option(names = "--out", paramLabel = "FILE", required = true, order = 31, description = "The file to write.")
    private Path out = Path.of("");

    abstract void write(Workings workings, Selection selection, Saved saved, Path file);

    @Override
    public void run() {
        InputOptions.Loaded loaded = input.load(cli());
        write(new Workings(loaded.study()), new Selection(resources.get(), months.get()), loaded.saved(), out);
        cli().wrote(out);
    }

    @Command(name = "export", description = "A resource-month as an .xlsx workbook of live formulas.")
    static final class Export extends DocumentCommand {
        @Option(
                names = "--what-if",
                order = 14,
                description = "Apply the what-if edits made to the case in the window.")
        private boolean whatIf;

        @Override
        void write(Workings workings, Selection selection, Saved saved, Path file) {
            Assess assess = workings.assess(selection);
            WhatIf month = WhatIf.of(assess.one(assess.only(selection)), whatIf ? saved.edits() : List.of());
            month.notices().forEach(cli()::notice);
            ExportWorkbook.save(month, file);
        }
    }

    @Command(name = "report", description = "A dispute report on a resource-month's statement, as one HTML file.")
    static final class Report extends DocumentCommand {
        @Override
        void write(Workings workings, Selection selection, Saved saved, Path file) {
            DisputeReport.save(workings, selection, saved, file, cli().terminal());
        }
    }
}
