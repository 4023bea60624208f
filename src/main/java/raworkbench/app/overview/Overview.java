package raworkbench.app.overview;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.raaim.cost.Costs;

/** {@code raaim overview}: a whole case's charges by resource, month and nature of work, and what needs attention. */
public final class Overview extends Operation {
    /** The window shows a longer case one year at a time. */
    private static final int MOST_MONTHS_AT_ONCE = 18;

    private record Summaries(List<MonthSummary> months) {}

    public Overview() {
        super(Signature.ofRaaim(
                        "raaim overview",
                        "Overview",
                        "Charges and availability by resource and month, and what needs attention.")
                .giving(OverviewView.LEVELS)
                .picked(WindowHints.byMonth(Overview::months).reaching(WindowHints.Reach.YEAR)));
    }

    private static List<YearMonth> months(StudyCache cache) {
        List<YearMonth> months = cache.assess().allMonths();
        return months.size() > MOST_MONTHS_AT_ONCE ? months : List.of();
    }

    @Override
    protected Outcome run(Request request) {
        Selection selection = request.selection();
        Assess assess = request.cache().assess(selection);
        List<Assess.Key> keys = assess.selected(assessable(assess, selection));
        List<MonthSummary> months = request.cache()
                .remember(
                        Summaries.class,
                        selection,
                        () -> new Summaries(request.progress()
                                .map(
                                        "Assessing " + Text.count(keys.size(), "resource-month"),
                                        keys,
                                        key -> MonthSummary.of(assess, key))))
                .months();
        List<Notice> notices = new ArrayList<>();
        keys.stream()
                .map(Assess.Key::month)
                .distinct()
                .sorted()
                .map(assess::rulesFor)
                .forEach(rules -> {
                    notices.addAll(assess.notices(rules.month()));
                    if (!Costs.applyTo(rules)) {
                        notices.add(NoticeKind.METHOD.of(Costs.whyNone(rules)));
                    }
                });
        Concerns finder = new Concerns(request, selection, notices);
        List<Concern> concerns = finder.find(months);
        months.forEach(month -> notices.addAll(month.caveats()));
        return OverviewView.of(months, concerns, finder.countOfDifferences(), notices);
    }

    /** A month that has no rules is listed as missing data, and does not stop the others. */
    private static Selection assessable(Assess assess, Selection selection) {
        List<YearMonth> wanted =
                assess.allMonths().stream().filter(selection::has).toList();
        Set<YearMonth> allowed = wanted.stream().filter(assess::canAssess).collect(Collectors.toSet());
        return allowed.isEmpty() || allowed.size() == wanted.size()
                ? selection
                : new Selection(selection.resources(), allowed);
    }
}
