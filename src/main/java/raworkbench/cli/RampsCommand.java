package raworkbench.cli;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import raworkbench.app.Explanation;
import raworkbench.app.FindRamps;
import raworkbench.app.Selection;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.flex.Ramp;

/** {@code flex ramps}. */
final class RampsCommand extends Subcommand {
    enum Level {
        MONTH,
        DAY
    }

    private final InputOptions input = new InputOptions(spec);
    private final MonthOption months = new MonthOption(spec);
    private final Arg<Level> by = Arg.one(
            spec, Level.class, Arg.option("--by", "month|day", 11, "Each month's largest (default), or each day's."));
    private final Arg<Integer> most = Arg.one(
            spec,
            Integer.class,
            Arg.option("--top", "N", 12, "Each month's N largest daily ramps, the largest first."));
    private final ExplainOption explain = new ExplainOption(spec);
    private final OutputOptions output = new OutputOptions(spec);

    RampsCommand() {
        super("The largest rise in net load over three hours.");
    }

    @Override
    public void run() {
        Integer top = most.given().orElse(null);
        if (top != null && top < 1) {
            throw new BadInputException("--top: found " + top + ", expected 1 or more.");
        }
        Selection selection = new Selection(Set.of(), explain.narrow(months.get()));
        FindRamps found = FindRamps.in(input.load(cli()).study());
        List<Ramp> largest = found.largest(selection, most.or(by.or(Level.MONTH) == Level.DAY ? Integer.MAX_VALUE : 1));
        List<Ramp> ramps = largest.stream()
                .map(ramp -> askedFor(ramp, found))
                .distinct()
                .sorted(top == null ? comparing(Ramp::date) : comparing(Ramp::month))
                .toList();
        found.notices(ramps, selection).forEach(cli()::notice);
        if (explain.isGiven()) {
            output.explain(
                    cli(),
                    () -> ramps.stream()
                            .map(ramp -> new Explanation("Net load, " + Text.date(ramp.date()), found.explain(ramp))));
        } else {
            output.write(cli(), FindRamps.table(ramps));
        }
    }

    /** The ramp of the day that --explain names, in place of its month's largest. */
    private Ramp askedFor(Ramp ramp, FindRamps found) {
        LocalDate day = explain.dayIn(ramp.month());
        return day == null
                ? ramp
                : found.ramps()
                        .on(day)
                        .orElseThrow(() -> new BadInputException("There is no net-load ramp on " + day + "."));
    }
}
