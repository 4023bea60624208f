package raworkbench.cli;

import java.nio.file.Path;
import java.util.List;
import raworkbench.app.raaim.WhatIf;
import raworkbench.app.statement.ExportWorkbook;
import raworkbench.app.statement.dispute.DisputeReport;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.app.study.WhatIfNotices;

/** A command that writes a document about one resource-month. */
abstract class DocumentCommand extends Subcommand {
    static final List<String> HTML = List.of("html", "htm");

    private final InputOptions input = new InputOptions(spec);
    private final MonthOption months = new MonthOption(spec);
    private final ResourceOption resources = new ResourceOption(spec);
    private final WhatIfOption whatIf = new WhatIfOption(spec);
    private final Arg<Path> out = Arg.one(
            spec,
            Path.class,
            Arg.option("--out", "FILE", 31, "The file to write.").required(true));

    private final List<String> extensions;

    DocumentCommand(String description, List<String> extensions) {
        super(description);
        this.extensions = extensions;
    }

    abstract void write(StudyCache cache, Selection selection, Saved saved, Path file);

    @Override
    public void run() {
        Selection selection = new Selection(resources.get(), months.get());
        InputOptions.LoadedInput loaded = input.load(cli(), selection);
        StudyCache cache = whatIf.cache(cli(), loaded);
        WhatIfOption.notices(cache, selection, loaded).forEach(cli()::notice);
        cli().save(out.get(), extensions, () -> write(cache, selection, loaded.saved(), out.get()));
    }

    static final class Export extends DocumentCommand {

        Export() {
            super("A resource-month as an .xlsx workbook of live formulas.", List.of("xlsx"));
        }

        @Override
        void write(StudyCache cache, Selection selection, Saved saved, Path file) {
            WhatIf month = WhatIf.of(cache, selection, cache.assess(selection).only(selection));
            month.notices().forEach(cli()::notice);
            ExportWorkbook.save(cache, month, WhatIfNotices.of(cache, selection, saved.edits()), file);
        }
    }

    static final class Report extends DocumentCommand {
        private final Arg<String> cause = Arg.one(
                spec,
                String.class,
                Arg.option(
                        "--cause",
                        "WORDS",
                        14,
                        "The cause that the letter names: a kind, such as bids, or some of the words of one change. Default: the first that fits."));

        private final Arg<String> text = Arg.one(
                spec,
                String.class,
                Arg.option(
                        "--text",
                        "WORDS",
                        14,
                        "Your own words to CAISO, for the first page. A line's note is never printed."));

        Report() {
            super("A letter that disputes a resource-month's statement, as one HTML file.", HTML);
        }

        @Override
        void write(StudyCache cache, Selection selection, Saved saved, Path file) {
            DisputeReport.save(cache, selection, saved, cause.or(""), text.or(""), file, cli().terminal());
        }
    }
}
