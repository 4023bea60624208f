package raworkbench.app.flex;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.study.StudyCache;
import raworkbench.core.BadInputException;
import raworkbench.core.Mw;
import raworkbench.core.Text;
import raworkbench.core.rules.DaysLeftOut;
import raworkbench.flex.need.BuildOut;
import raworkbench.flex.need.LargestRamp;
import raworkbench.flex.need.NeedAssessment;
import raworkbench.input.own.FlexTables;

/** {@code flex need}: each month's flexible capacity need. */
public final class FindNeed extends Operation {
    private static final Param<Double> ADD_SOLAR = Param.slider(
            "add-solar",
            "Add solar",
            "Percent more solar than is loaded, for this result only. The rules flex.solar_scale, flex.wind_scale and flex.load_scale carry through the whole chain.");

    private static final Param<Double> ADD_SOLAR_MW = Param.number(
            "add-solar-mw",
            "Add solar, MW",
            "MW more solar, for this result only. The rule flex.add_solar_mw carries through the whole chain.",
            "0",
            Mw.LARGEST);
    private static final Param<Double> ADD_WIND_MW = Param.number(
            "add-wind-mw",
            "Add wind, MW",
            "MW more wind, for this result only. The rule flex.add_wind_mw carries through the whole chain.",
            "0",
            Mw.LARGEST);
    private static final Param<DaysLeftOut> LEAVE_OUT = new Param<>(
                    "leave-out",
                    "Leave out",
                    "Dates to leave out of this result, or suspect for each day whose ramp rests on a suspect jump. The rule flex.leave_out carries through the whole chain.",
                    Param.Form.TEXT,
                    "",
                    List.of(),
                    DaysLeftOut::parse)
            .whenBlank("no day")
            .suggesting((cache, saved) -> daysToLeaveOut(cache))
            .shownAs(value -> value.equals("suspect") ? "Suspect days" : value);

    public FindNeed() {
        super(Signature.of("flex need", "Need", "Each month's largest ramp, plus reserves.")
                .giving(NeedView.MONTHS, CategoriesView.CATEGORIES)
                .with(SharedOption.MONTH)
                .taking(ADD_SOLAR, ADD_SOLAR_MW, ADD_WIND_MW, LEAVE_OUT));
    }

    /** Only the day of a month's largest ramp is worth leaving out. */
    private static List<String> daysToLeaveOut(StudyCache cache) {
        return Stream.concat(
                        Stream.of("suspect"),
                        cache.ramps().monthly().stream().map(ramp -> ramp.date().toString()))
                .toList();
    }

    @Override
    public Outcome run(Request request) {
        List<YearMonth> given = request.records(FlexTables.NEEDS).stream()
                .map(LargestRamp::month)
                .filter(request.selection()::has)
                .sorted()
                .toList();
        for (Param<Double> added : List.of(ADD_SOLAR, ADD_SOLAR_MW, ADD_WIND_MW)) {
            if (request.get(added) != 0 && !given.isEmpty()) {
                throw added.refusal("the flexible needs table gives the ramp of " + Text.months(given) + ", and "
                        + (added.equals(ADD_WIND_MW) ? "wind" : "solar") + " can be added only to net load.");
            }
        }
        DaysLeftOut leftOut = request.find(LEAVE_OUT).orElse(DaysLeftOut.NONE);
        for (LocalDate date : leftOut.dates()) {
            if (request.cache().ramps().on(date).isEmpty()) {
                throw LEAVE_OUT.refusal("there is no ramp on " + date + ".");
            }
        }
        BuildOut more = new BuildOut(
                1, 1, 1 + request.get(ADD_SOLAR) / 100, request.get(ADD_WIND_MW), request.get(ADD_SOLAR_MW));
        return new NeedView(assess(request, more, leftOut), request.study().load(), !more.equals(BuildOut.NONE))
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

    static NeedAssessment assess(Request request, BuildOut more, DaysLeftOut leftOut) {
        List<YearMonth> months = needMonths(request.cache());
        if (months.isEmpty()) {
            throw BadInputException.missingTable(
                    "load",
                    "There is no net load. Give a load table, the Net Demand files of Today's Outlook, or a flexible needs table.");
        }
        request.selection().requireMonthsAmong(months, "net load");
        return NeedAssessment.of(
                months.stream().filter(request.selection()::has).toList(),
                request.cache().ramps(),
                request.records(FlexTables.NEEDS),
                request.study().rulebook(),
                more,
                leftOut);
    }
}
