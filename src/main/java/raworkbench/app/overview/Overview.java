package raworkbench.app.overview;

import java.time.LocalDate;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.app.operation.WindowHints;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Lazy;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Text;
import raworkbench.raaim.cost.Costs;

/** {@code raaim overview}: what is due, at risk and new, and a whole case's charges by resource, month and nature of work. */
public final class Overview extends Operation {
    /** The window shows a longer case one year at a time. */
    private static final int MOST_MONTHS_AT_ONCE = 18;

    private record Summaries(List<MonthSummary> months) {}

    public Overview() {
        super(Signature.ofRaaim(
                        "raaim overview",
                        "Overview",
                        "What is due, at risk and new, and the charges by resource and month.")
                .with(SharedOption.TODAY)
                .giving(OverviewView.LEVELS)
                .grouping(OverviewView.CHARGES)
                .picked(WindowHints.byMonth(Overview::months).reaching(WindowHints.Reach.YEAR)));
    }

    private static List<YearMonth> months(StudyCache cache) {
        List<YearMonth> months = cache.assess().allMonths();
        return months.size() > MOST_MONTHS_AT_ONCE ? months : List.of();
    }

    @Override
    protected Outcome run(Request request) {
        Selection selection = request.selection();
        LocalDate today = request.today();
        Assess assess = request.cache().assess(selection);
        List<MonthSummary> months = summaries(request, selection);
        List<MonthInProgress> inProgress = MonthInProgress.among(request, selection, months);
        List<Notice> notices = new ArrayList<>();
        months.stream()
                .map(month -> month.key().month())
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
        List<Concern> concerns = finder.find(inProgress);
        months.forEach(month -> notices.addAll(month.caveats()));
        return OverviewView.of(
                months,
                concerns,
                new Lazy<>(() -> agenda(request, today, inProgress, concerns)),
                finder.countOfDifferences(),
                notices);
    }

    private static List<MonthSummary> summaries(Request request, Selection selection) {
        Assess assess = request.cache().assess(selection);
        List<Assess.Key> keys = assess.selected(assessable(assess, selection));
        return request.cache()
                .remember(
                        Summaries.class,
                        selection,
                        () -> new Summaries(request.progress()
                                .map(
                                        "Assessing " + Text.count(keys.size(), "resource-month"),
                                        keys,
                                        key -> MonthSummary.of(assess, key))))
                .months();
    }

    private static List<AgendaItem> agenda(
            Request request, LocalDate today, List<MonthInProgress> picked, List<Concern> concerns) {
        Assess assess = request.assess();
        List<MonthInProgress> inProgress = new ArrayList<>(picked);
        // This month and the last are watched even while another year is picked.
        for (YearMonth month : List.of(YearMonth.from(today).minusMonths(1), YearMonth.from(today))) {
            Selection one = request.selection().in(Set.of(month));
            if (assess.allMonths().contains(month)
                    && assess.canAssess(month)
                    && !assess.keys(one).isEmpty()) {
                boolean notBegun = month.equals(YearMonth.from(today))
                        && request.study().portfolio().bidMarkets(month).isEmpty();
                if (!request.selection().has(month)) {
                    inProgress.addAll(MonthInProgress.among(request, one, summaries(request, one)));
                }
                if (notBegun) {
                    summaries(request, one).stream()
                            .filter(each -> !assess.assessor()
                                            .portfolio()
                                            .get(each.key().resourceId())
                                            .hasHourlyRows(month)
                                    && !each.isForecast())
                            .forEach(each -> inProgress.add(new MonthInProgress(
                                    each.key(), month.atDay(1).minusDays(1), assess.one(each.key()), each.restsOn())));
                }
            }
        }
        return Stream.of(
                        MonthAgenda.atRisk(inProgress, today),
                        StatementAgenda.of(
                                request,
                                inProgress.stream()
                                        .map(each -> each.key().month())
                                        .collect(Collectors.toSet())),
                        MonthAgenda.missingData(concerns))
                .flatMap(List::stream)
                .sorted(Comparator.comparing(item -> item.matter().section() == AgendaItem.Section.AT_RISK
                        ? AgendaItem.Matter.FORECAST_CHARGE
                        : item.matter()))
                .toList();
    }

    /** A month that has no rules is listed as missing data, and does not stop the others. */
    private static Selection assessable(Assess assess, Selection selection) {
        List<YearMonth> wanted =
                assess.allMonths().stream().filter(selection::has).toList();
        Set<YearMonth> allowed = wanted.stream().filter(assess::canAssess).collect(Collectors.toSet());
        return allowed.isEmpty() || allowed.size() == wanted.size() ? selection : selection.in(allowed);
    }
}
