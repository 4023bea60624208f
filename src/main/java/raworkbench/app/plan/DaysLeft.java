package raworkbench.app.plan;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import raworkbench.app.operation.Request;
import raworkbench.app.study.Assess;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.rules.RuleKeys;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.Plans;
import raworkbench.raaim.method.Caveats;

/**
 * Where a resource's month stands.
 *
 * @param through the last day that has happened
 * @param rest the edits that carry an hourly table on to the month's end. Days without bids need none
 */
record DaysLeft(LocalDate through, List<Edit> rest) {
    static DaysLeft of(Request request, Assess.Key key) {
        ResourceRecords records = request.study().portfolio().get(key.resourceId());
        YearMonth month = key.month();
        if (request.rules(month).get(RuleKeys.BIDS_COMPLETE)) {
            return new DaysLeft(month.atEndOfMonth(), List.of());
        }
        if (!records.hasHourlyRows(month)) {
            return new DaysLeft(
                    loadedThrough(request.cache().unedited().assess(request.selection()), month), List.of());
        }
        LocalDate through = Plans.knownThrough(records.hourly().in(month), month);
        return new DaysLeft(
                through,
                Plans.restPerfect(
                        key.resourceId(), month, through, false, request.study().edits()));
    }

    private static LocalDate loadedThrough(Assess assess, YearMonth month) {
        return assess.assessor().portfolio().loadedBids(month).knownThrough();
    }

    /** The first day after the resource's last bids in either market, since a day-ahead market that has its bids is closed. */
    LocalDate firstOpen(Assessment month) {
        int loaded = rest.isEmpty()
                ? month.input().loading().lastLoaded().values().stream().reduce(0, Math::max)
                : 0;
        return Collections.max(
                List.of(through.plusDays(1), month.input().month().atDay(1).plusDays(loaded)));
    }

    /** The latest month that has bids, or the one after it if those are all loaded. */
    static Optional<YearMonth> inProgress(StudyCache cache) {
        Assess assess = cache.unedited().assess();
        return assess.allMonths().stream()
                .filter(month ->
                        !assess.assessor().portfolio().bidMarkets(month).isEmpty())
                .reduce((earlier, later) -> later)
                .map(month -> loadedThrough(assess, month).equals(month.atEndOfMonth()) ? month.plusMonths(1) : month)
                .filter(assess.allMonths()::contains);
    }

    /** That the days to come are not loaded goes without saying in a plan, and each row says that it is a forecast. */
    static List<Notice> caveats(Assessment month) {
        return Caveats.of(month).stream()
                .filter(notice -> notice.kind() != NoticeKind.LAST_DAYS_ASSUMED)
                .toList();
    }
}
