package raworkbench.cli;

import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.app.raaim.AssessmentTables;
import raworkbench.app.raaim.Explain;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.raaim.Assessment;

/** {@code raaim assess}. */
final class AssessCommand extends Subcommand {
    enum Level {
        MONTH,
        DAY,
        HOUR,
        ASSUMPTION
    }

    private final InputOptions input = new InputOptions(spec);
    private final MonthOption months = new MonthOption(spec);
    private final ResourceOption resources = new ResourceOption(spec);
    private final Arg<Level> level = Arg.one(
            spec,
            Level.class,
            Arg.option("--by", "LEVEL", 12, "The table to give: month, day, hour, assumption. Default: month."));
    private final WhatIfOption withEdits = new WhatIfOption(spec);
    private final ExplainOption explain = new ExplainOption(spec);
    private final OutputOptions output = new OutputOptions(spec);

    AssessCommand() {
        super("Each resource's monthly availability and non-availability charge.");
    }

    @Override
    public void run() {
        Level by = level.or(Level.MONTH);

        if (explain.isGiven() && by != Level.MONTH) {
            throw new BadInputException("Give either --by or --explain.");
        }
        Selection selection = new Selection(resources.get(), explain.narrow(months.get()));

        InputOptions.LoadedInput loaded = input.load(cli(), selection);
        StudyCache cache = withEdits.cache(cli(), loaded);
        WhatIfOption.notices(cache, selection, loaded).forEach(cli()::notice);
        Assess assess = cache.assess(selection);
        Supplier<Stream<Assessment>> assessments = assess.all(selection, cli()::notice);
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
                    case MONTH -> AssessmentTables.byMonth(assess, assessments);
                    case DAY -> AssessmentTables.byDay(assess, assessments);
                    case HOUR -> AssessmentTables.byHour(assess, assessments);
                    case ASSUMPTION ->
                        AssessmentTables.byAssumption(assess, assess.assumptions(selection, cli().terminal()));
                });
    }
}
