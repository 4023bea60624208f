package raworkbench.app.flex;

import java.time.YearMonth;
import java.util.List;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.rules.DaysLeftOut;
import raworkbench.flex.need.Allocation;
import raworkbench.flex.need.BuildOut;
import raworkbench.flex.need.LoadHistory;
import raworkbench.flex.need.NeedAssessment;
import raworkbench.flex.need.Shares;
import raworkbench.flex.supply.LseShowing;
import raworkbench.flex.supply.MonthShowings;
import raworkbench.input.own.FlexTables;

/** Each month's allocation of the need and the shares behind it, from which showings and the backstop start. */
record Allocated(Shares shares, List<List<Allocation>> months) {
    static final Param<LseShowing.Ahead> AHEAD = Param.choice(
                    "ahead", "Showing", "The month-ahead showing, or the year-ahead one.", LseShowing.Ahead.class)
            .shownAs(value -> Text.capitalized(value) + " ahead");

    List<MonthShowings> against(Request request, LseShowing.Ahead ahead) {
        Portfolio portfolio = request.study().portfolio();
        return months.stream()
                .map(lses -> MonthShowings.of(
                        lses, portfolio, ahead, request.rules(lses.get(0).need().month())))
                .toList();
    }

    /** Lists the months that have both a need and showings, or else all that have a need. */
    static List<YearMonth> offeredMonths(StudyCache cache) {
        List<YearMonth> both = FindNeed.needMonths(cache).stream()
                .filter(cache.assess().allMonths()::contains)
                .toList();
        return both.isEmpty() ? FindNeed.needMonths(cache) : both;
    }

    /** Allocates the selected months. With none selected, it takes the offered ones that have shares. */
    static Allocated of(Request request, List<YearMonth> offered, List<Notice> notices) {
        NeedAssessment assessment = FindNeed.assess(request, BuildOut.NONE, DaysLeftOut.NONE);
        LoadHistory history = new LoadHistory(
                request.records(FlexTables.LSE_LOAD),
                assessment.withoutBuildOut(request.cache().ramps()));
        Shares shares =
                new Shares(request.required(FlexTables.LSE_SHARES), request.records(FlexTables.CONTRACTS), history);
        if (request.selection().months().isEmpty()) {

            assessment = assessment.preferring(month -> offered.contains(month) && shares.covers(month));
        }
        notices.addAll(assessment.notices(request.study().notices()));
        assessment.needs().forEach(need -> notices.addAll(shares.notices(need.ramp())));
        return new Allocated(
                shares,
                assessment.needs().stream()
                        .map(need -> Allocation.of(need, shares))
                        .toList());
    }

    static List<MonthShowings> showings(Request request, List<Notice> notices) {
        List<MonthShowings> months =
                of(request, offeredMonths(request.cache()), notices).against(request, request.get(AHEAD));
        months.forEach(month -> notices.addAll(month.notices()));
        return months;
    }
}
