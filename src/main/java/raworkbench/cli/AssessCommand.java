package raworkbench.cli;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.Workings;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.raaim.Explain;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.records.Edit;

/** {@code raaim assess}. */
final class AssessCommand extends Subcommand {
    enum Level {
        MONTH,
        DAY,
        HOUR
    }

    private final InputOptions input = new InputOptions(spec);
    private final MonthOption months = new MonthOption(spec);
    private final ResourceOption resources = new ResourceOption(spec);
    private final Arg<Level> level = Arg.one(
            spec, Level.class, Arg.option("--by", "month|day|hour", 12, "The level of detail (default: month)."));
    private final WhatIfOption withEdits = new WhatIfOption(spec);
    private final ExplainOption explain = new ExplainOption(spec);
    private final OutputOptions output = new OutputOptions(spec);

    AssessCommand() {
        super("Each resource's monthly availability and non-availability charge.");
    }

    @Override
    public void run() {
        Level by = level.or(Level.MONTH);
        boolean whatIf = withEdits.isGiven();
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
