package raworkbench.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import raworkbench.app.Selection;
import raworkbench.app.Workings;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.raaim.Explain;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.records.Edit;

@Command(name = "assess", description = "Each resource's monthly availability and non-availability charge.")
final class AssessCommand extends Subcommand implements Runnable {
    enum Level {
        MONTH,
        DAY,
        HOUR
    }

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private MonthOption months = new MonthOption();

    @Mixin
    private ResourceOption resources = new ResourceOption();

    @Option(
            names = "--by",
            paramLabel = "month|day|hour",
            order = 12,
            description = "The level of detail (default: month).")
    private Level by = Level.MONTH;

    @Option(names = "--what-if", order = 14, description = "Apply the what-if edits made to the case in the window.")
    private boolean whatIf;

    @Mixin
    private ExplainOption explain = new ExplainOption();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        if (explain.isGiven() && by != Level.MONTH) {
            throw new BadInputException("Give either --by or --explain.");
        }
        Selection selection = new Selection(resources.get(), explain.narrow(months.get()));
        InputOptions.Loaded loaded = input.loadToAssess(cli(), selection.resources());
        List<Edit> edits = loaded.saved().edits();
        if (whatIf || !edits.isEmpty()) {
            cli().notice(Notice.note(
                    "what-if edits",
                    Text.count(edits.size(), "what-if edit")
                            + (whatIf ? " applied." : " in the case not applied. Add --what-if to apply them.")));
        }
        Supplier<Stream<Assessment>> assessments = new Workings(loaded.study())
                .assess(selection)
                .all(selection, whatIf ? edits : List.of(), cli()::notice);
        if (explain.isGiven()) {
            output.explain(
                    cli(),
                    () -> assessments
                            .get()
                            .flatMap(each -> Explain.lines(
                                    each, explain.dayIn(each.input().month()))));
            return;
        }
        output.write(
                cli(),
                switch (by) {
                    case MONTH -> AssessmentTables.byMonth(assessments);
                    case DAY -> AssessmentTables.byDay(assessments);
                    case HOUR -> AssessmentTables.byHour(assessments);
                });
    }
}
