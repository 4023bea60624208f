package raworkbench.app.raaim;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Explanation;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.raaim.Assessment;

/** {@code raaim assess}. Its rows are made as they are written, since a market's hours do not fit in memory. */
public final class AssessFleet extends Operation {
    private static final DetailLevel MONTH = new DetailLevel("month", "Months");
    private static final DetailLevel DAY = new DetailLevel("day", "Days");
    private static final DetailLevel HOUR = new DetailLevel("hour", "Hours");
    private static final DetailLevel ASSUMPTION = new DetailLevel("assumption", "Assumptions");

    public AssessFleet() {
        super(Signature.ofRaaim(
                        "raaim assess", "Assess", "Each resource's monthly availability and non-availability charge.")
                .giving(MONTH, DAY, HOUR, ASSUMPTION)
                .grouping(MONTH, DAY, ASSUMPTION)
                .with(SharedOption.DAY));
    }

    @Override
    protected Outcome run(Request request) {
        Assess assess = request.assess();
        Set<Notice> heard = new LinkedHashSet<>();
        Supplier<Stream<Assessment>> months = assess.all(request.selection(), heard::add);
        Optional<Function<YearMonth, LocalDate>> day = request.find(EXPLAINED_DAY);
        Supplier<Stream<Explanation>> steps = () -> months.get()
                .flatMap(month -> Explain.lines(
                        month, day.map(in -> in.apply(month.input().month())).orElse(null)));
        Supplier<Stream<Explanation>> noSteps = () -> {
            throw new BadInputException(NoticeKind.BAD_INPUT.of("Only the table by month has steps to explain."));
        };

        return new Outcome(
                List.of(),
                List.of(
                        OutcomeTable.streamed(MONTH, () -> AssessmentTables.byMonth(assess, months), steps, heard),
                        OutcomeTable.streamed(DAY, () -> AssessmentTables.byDay(assess, months), noSteps, heard),
                        OutcomeTable.streamed(HOUR, () -> AssessmentTables.byHour(assess, months), noSteps, heard),
                        OutcomeTable.streamed(
                                ASSUMPTION,
                                () -> AssessmentTables.byAssumption(
                                        assess, assess.assumptions(request.selection(), request.progress())),
                                noSteps,
                                heard)),
                List.of());
    }
}
