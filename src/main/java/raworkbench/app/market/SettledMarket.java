package raworkbench.app.market;

import static java.util.stream.Collectors.toMap;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import raworkbench.app.Selection;
import raworkbench.app.StudyCache;
import raworkbench.app.raaim.Assess;
import raworkbench.app.raaim.Explain;
import raworkbench.core.HourSet;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.pool.FleetLine;
import raworkbench.raaim.pool.OwnPool;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.raaim.pool.SettledLine;
import raworkbench.raaim.pool.Settlement;

/** Every resource settled, with each resource-month's caveats. */
public record SettledMarket(Assess assess, Settlement settlement, Map<Assess.Key, List<Notice>> caveats) {
    private record Assessed(Assess.Key key, List<FleetLine> lines, List<Notice> caveats) {}

    /** Filters apply after pooling, so all resources are settled, from the first month to {@code last}. */
    public static SettledMarket through(YearMonth last, StudyCache cache, Assess assess, Progress progress) {
        YearMonth end = endOfYear(last, assess);
        return cache.remember(SettledMarket.class, List.of(assess, end), () -> {
            List<Assess.Key> keys = assess.keys(Selection.ALL).stream()
                    .filter(key -> !key.month().isAfter(end))
                    .toList();
            List<Assessed> all = progress.map("Settling " + Text.count(keys.size(), "resource-month"), keys, key -> {
                Assessment month = assess.one(key);
                String coordinator =
                        cache.study().portfolio().get(key.resourceId()).schedulingCoordinator();
                return new Assessed(
                        key,
                        month.lines().stream()
                                .map(line -> new FleetLine(key.resourceId(), coordinator, line))
                                .toList(),
                        Caveats.of(month));
            });
            return new SettledMarket(
                    assess,
                    Settlement.of(
                            all.stream().flatMap(each -> each.lines().stream()).toList(), assess::rulesFor),
                    all.stream().collect(toMap(Assessed::key, Assessed::caveats)));
        });
    }

    /** The rest of the year is settled too, for the next request, but only as far as its rules allow. */
    private static YearMonth endOfYear(YearMonth last, Assess assess) {
        YearMonth end = last;
        while (end.getMonth() != Month.DECEMBER && assess.canAssess(end.plusMonths(1))) {
            end = end.plusMonths(1);
        }
        return end;
    }

    public List<SettledLine> lines(Selection selection) {
        return settlement.lines().stream()
                .filter(line -> selection.has(line.of().resourceId())
                        && selection.has(line.of().month()))
                .toList();
    }

    public List<Notice> notices(List<Assess.Key> keys) {
        return Stream.concat(
                        assess.notices(keys).stream(),
                        keys.stream().flatMap(key -> caveats.getOrDefault(key, List.of()).stream()))
                .distinct()
                .toList();
    }

    /** The words for the headline of these months' payments, or empty if every rate is published. */
    public String asIf(Predicate<YearMonth> months) {
        return OwnPool.asIf(pools(months));
    }

    private List<Pool> pools(Predicate<YearMonth> months) {
        return settlement.pools().stream()
                .filter(each -> months.test(each.month()))
                .toList();
    }

    /** What the payments of these pools rest on. */
    public List<Notice> poolNotices(Predicate<YearMonth> months) {
        List<Notice> notices = new ArrayList<>();
        for (Pool pool : pools(months)) {
            if (pool.published() == null && !pool.lines().isEmpty()) {
                notices.add(NoticeKind.OWN_POOL
                        .about(pool.subject(), "the payment rate is that of the loaded resources alone, not CAISO's.")
                        .offering(pool.givePublishedRate()));
            }
            pool.aboveCap().ifPresent(notices::add);
            if (pool.lines().isEmpty() && !pool.opening()) {
                notices.add(NoticeKind.METHOD.about(
                        pool.subject(), "there is no line, and the pool's funds pass through the month."));
            }
        }
        return notices;
    }

    /** A line's month, and then its payment if it has one. */
    public List<Step> explain(SettledLine line, boolean withPayment) {
        Assessment month = assess.one(line.of().resourceId(), line.of().month());
        return Stream.concat(
                        Explain.steps(month, line.of().product(), null, HourSet.NONE).stream(),
                        withPayment ? PoolSteps.of(line).stream() : Stream.empty())
                .toList();
    }
}
