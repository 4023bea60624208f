package raworkbench.cli;

import static java.util.Comparator.comparing;

import java.time.LocalDate;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import raworkbench.app.Explanation;
import raworkbench.app.FindRamps;
import raworkbench.app.Selection;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.flex.Ramp;

@Command(name = "ramps", description = "The largest rise in net load over three hours.")
final class RampsCommand extends Subcommand implements Runnable {
    enum Level {
        MONTH,
        DAY
    }

    @Mixin
    private InputOptions input = new InputOptions();

    @Mixin
    private MonthOption months = new MonthOption();

    @Option(
            names = "--by",
            paramLabel = "month|day",
            order = 11,
            description = "Each month's largest (default), or each day's.")
    private Level by = Level.MONTH;

    @Option(
            names = "--top",
            paramLabel = "N",
            order = 12,
            description = "Each month's N largest daily ramps, the largest first.")
    private @Nullable Integer top;

    @Mixin
    private ExplainOption explain = new ExplainOption();

    @Mixin
    private OutputOptions output = new OutputOptions();

    @Override
    public void run() {
        if (top != null && top < 1) {
            throw new BadInputException("--top: found " + top + ", expected 1 or more.");
        }
        Selection selection = new Selection(Set.of(), explain.narrow(months.get()));
        FindRamps found = FindRamps.in(input.load(cli()).study());
        List<Ramp> largest = found.largest(selection, top != null ? top : by == Level.DAY ? Integer.MAX_VALUE : 1);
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
