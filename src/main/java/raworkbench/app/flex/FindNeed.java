package raworkbench.app.flex;

import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.StudyCache;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.flex.need.LargestRamp;
import raworkbench.flex.need.NeedAssessment;
import raworkbench.input.own.FlexTables;

/** {@code flex need}: each month's flexible capacity need. */
public final class FindNeed extends Operation {
    private static final Param<Double> ADD_SOLAR = Param.slider(
            "add-solar",
            "Add solar",
            "Percent more solar than is loaded, for this result only. The rules flex.solar_scale, flex.wind_scale and flex.load_scale carry through the whole chain.");

    public FindNeed() {
        super(
                "flex need",
                "Need",
                "Each month's largest ramp, plus reserves.",
                List.of(NeedView.MONTHS),
                Narrowing.MONTH);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(ADD_SOLAR);
    }

    @Override
    public Outcome run(Request request) {
        return new NeedView(
                        assess(request, 1 + request.get(ADD_SOLAR) / 100),
                        request.study().load(),
                        request.get(ADD_SOLAR) != 0)
                .outcome(request.study().notices());
    }

    static List<YearMonth> needMonths(StudyCache cache) {
        Stream<YearMonth> given =
                cache.study().records().of(FlexTables.NEEDS).stream().map(LargestRamp::month);
        return Stream.concat(cache.ramps().months().stream(), given)
                .distinct()
                .sorted()
                .toList();
    }

    static NeedAssessment assess(Request request, double moreSolar) {
        List<YearMonth> months = needMonths(request.cache());
        if (months.isEmpty()) {
            throw new BadInputException(NoticeKind.MISSING_TABLE
                    .of(
                            "There is no net load. Give a load table, the Net Demand files of Today's Outlook, or a flexible needs table.")
                    .offering(new Remedy.GiveTable("load")));
        }
        request.selection().requireMonthsAmong(months, "net load");
        List<YearMonth> given = request.records(FlexTables.NEEDS).stream()
                .map(LargestRamp::month)
                .filter(request.selection()::has)
                .sorted()
                .toList();
        if (moreSolar != 1 && !given.isEmpty()) {
            throw ADD_SOLAR.refusal("the flexible needs table gives the ramp of " + Text.months(given)
                    + ", and solar can be added only to net load.");
        }
        return NeedAssessment.of(
                months.stream().filter(request.selection()::has).toList(),
                request.cache().ramps(),
                request.records(FlexTables.NEEDS),
                request.study().rulebook(),
                moreSolar);
    }
}
