package raworkbench.app.coverage;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.YearMonth;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import raworkbench.app.correction.Correctable;
import raworkbench.app.correction.Corrections;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Progress;
import raworkbench.core.correction.Verdict;
import raworkbench.core.fleet.Portfolio;
import raworkbench.core.fleet.ResourceRecords;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.catalog.Tables;
import raworkbench.table.Problems;
import raworkbench.table.out.ResultTable;

/** Finds the resource-months of which a case holds anything. Only {@link #holdings} reads their hours. What-if edits do not count. */
public final class Coverage {
    /** Above either size, all the months together would take more than a few seconds. */
    private static final int MOST_QUICK_ROWS = 20_000;

    private static final int MOST_QUICK_ROWS_WITH_HOURS = 2_500;

    private final Portfolio portfolio;
    private final Assess assess;
    private final Map<Assess.Key, Long> statementLines;
    private final SortedMap<String, SortedSet<YearMonth>> months = new TreeMap<>();
    private final Set<Assess.Key> madeUpBids;
    private final List<YearMonth> allMonths;
    private final boolean quick;

    private Coverage(StudyCache cache) {
        portfolio = cache.study().portfolio();
        assess = cache.assess();
        statementLines = cache.study().records().of(Tables.STATEMENT).stream()
                .filter(line -> !line.reversed())
                .map(StatementLine::key)
                .filter(key -> key.code().isRaaim())
                .distinct()
                .collect(groupingBy(key -> new Assess.Key(key.resourceId(), key.month()), counting()));
        madeUpBids = cache.study().corrections().verdicts().stream()
                .filter(Verdict::counts)
                .map(Verdict::correction)
                .filter(Corrections::isOfBids)
                .map(correction -> Correctable.MADE_UP_BIDS.readTyped(correction.cells(), new Problems()))
                .map(bids -> new Assess.Key(bids.resourceId(), bids.month()))
                .collect(toSet());
        long withHours = 0;
        for (ResourceRecords records : portfolio.resources()) {
            SortedSet<YearMonth> own = new TreeSet<>(assess.monthsOf(records.resourceId()));
            own.addAll(records.bids().months().keySet());
            portfolio.outageMonths().stream()
                    .filter(month -> !records.outages().in(month).isEmpty())
                    .forEach(own::add);
            if (!own.isEmpty()
                    || records.resource() != null
                    || !records.outages().isEmpty()) {
                months.put(records.resourceId(), own);
            }
            withHours +=
                    records.bids().months().size() + records.hourly().months().size();
        }
        statementLines
                .keySet()
                .forEach(key -> months.computeIfAbsent(key.resourceId(), id -> new TreeSet<>())
                        .add(key.month()));
        allMonths = months.values().stream()
                .flatMap(Set::stream)
                .distinct()
                .sorted()
                .toList();
        quick = withHours <= MOST_QUICK_ROWS_WITH_HOURS
                && months.values().stream().mapToLong(Set::size).sum() <= MOST_QUICK_ROWS;
    }

    public static Coverage of(StudyCache cache) {
        return cache.unedited().remember(Coverage.class, "", () -> new Coverage(cache.unedited()));
    }

    /** Every resource that has records, in order, whether it is assessed or not. */
    public List<String> resources() {
        return List.copyOf(months.keySet());
    }

    public List<YearMonth> months() {
        return allMonths;
    }

    /** Whether the holdings of all its months can be found while the user waits. */
    public boolean isQuick() {
        return quick;
    }

    /** Those in the resources table that have nothing else in any month, and so have no holding. */
    public List<String> idleResources() {
        return months.entrySet().stream()
                .filter(each -> each.getValue().isEmpty())
                .map(Map.Entry::getKey)
                .filter(id -> portfolio.get(id).resource() != null
                        && portfolio.get(id).outages().isEmpty())
                .toList();
    }

    /** The selected holdings: those that need attention, then the others that are assessed, then the rest. */
    public List<Holding> holdings(Selection selection, Progress progress) {

        List<Assess.Key> keys = months.entrySet().stream()
                .flatMap(each -> each.getValue().stream().map(month -> new Assess.Key(each.getKey(), month)))
                .filter(key -> selection.has(key.resourceId()) && selection.has(key.month()))
                .toList();
        return progress
                .map(
                        "Looking for missing data",
                        keys,
                        key -> new HoldingFinder(
                                        portfolio,
                                        assess,
                                        key,
                                        statementLines.getOrDefault(key, 0L),
                                        madeUpBids.contains(key))
                                .find())
                .stream()
                .sorted(Comparator.<Holding, Boolean>comparing(each -> !each.needsAttention())
                        .thenComparing(each -> !each.isAssessed()))
                .toList();
    }

    public static ResultTable table(List<Holding> holdings) {
        return ResultTable.<Holding>of("coverage")
                .resourceMonth(Holding::resourceId, Holding::month)
                .text("showings", "Showings", each -> each.showings().words())
                .text(
                        "day_ahead_bids",
                        "Day-ahead bids",
                        each -> each.dayAhead().words())
                .text(
                        "real_time_bids",
                        "Real-time bids",
                        each -> each.realTime().words())
                .text("outages", "Outages", each -> each.outages().words())
                .text("statement", "Statement", each -> each.statement().words())
                .text("needs_attention", "Needs attention", Holding::needsAttention)
                .exportOnly()
                .text("consequence", "What follows", Holding::consequences)
                .from(holdings::stream);
    }
}
