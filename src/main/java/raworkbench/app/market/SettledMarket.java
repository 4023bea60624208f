package raworkbench.app.market;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import raworkbench.app.operation.Outcome;
import raworkbench.app.raaim.Explain;
import raworkbench.app.study.Assess;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Groups;
import raworkbench.core.HourSet;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.Footing;
import raworkbench.raaim.check.PaymentRate;
import raworkbench.raaim.hours.WeatherOffers;
import raworkbench.raaim.method.Caveats;
import raworkbench.raaim.pool.FleetLine;
import raworkbench.raaim.pool.OwnPool;
import raworkbench.raaim.pool.Pool;
import raworkbench.raaim.pool.PoolSteps;
import raworkbench.raaim.pool.SettledLine;
import raworkbench.raaim.pool.Settlement;

/** Every resource settled, with each resource-month's caveats. */
public record SettledMarket(
        Assess assess,
        Settlement settlement,
        Map<Assess.Key, List<Notice>> caveats,
        Map<Subject, Footing> footings,
        Map<Subject, RestsOn> poolGrounds,
        Map<Assess.Key, Long> withoutOutput) {
    private record Assessed(
            Assess.Key key,
            List<FleetLine> lines,
            List<Notice> caveats,
            Map<Subject, Footing> footings,
            long withoutOutput) {}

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
                List<FleetLine> lines = month.lines().stream()
                        .map(line -> new FleetLine(key.resourceId(), coordinator, line))
                        .toList();
                return new Assessed(
                        key,
                        lines,
                        Caveats.of(month),
                        lines.stream()
                                .collect(toMap(FleetLine::subject, line -> assess.footing(month, line.product()))),
                        WeatherOffers.leftOut(month.input().days()));
            });
            Settlement settlement = Settlement.of(
                    all.stream().flatMap(each -> each.lines().stream()).toList(), assess::rulesFor);
            Map<Subject, Footing> footings = new HashMap<>();
            all.forEach(each -> footings.putAll(each.footings()));
            return new SettledMarket(
                    assess,
                    settlement,
                    all.stream().collect(toMap(Assessed::key, Assessed::caveats)),
                    footings,
                    settlement.grounds(
                            line -> requireNonNull(footings.get(line.subject())).restsOn()),
                    all.stream()
                            .filter(each -> each.withoutOutput() > 0)
                            .collect(toMap(Assessed::key, Assessed::withoutOutput)));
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

    /** What a line's own figures rest on. */
    public RestsOn restsOn(FleetLine line) {
        return footing(line).restsOn();
    }

    public RestsOn restsOn(Pool pool) {
        return requireNonNull(poolGrounds.get(pool.subject()));
    }

    /** A payment out of the pool rests on all that the pool does. */
    public RestsOn restsOn(SettledLine line) {
        return restsOn(line.of())
                .and(
                        line.payment().isZero() || line.pool().published() != null
                                ? RestsOn.RECORDS
                                : restsOn(line.pool()));
    }

    /** Two lines are enough to imply a rate, so that is as firm as the second firmest. */
    public RestsOn restsOn(PaymentRate rate) {
        if (rate instanceof PaymentRate.Implied implied) {
            return implied.lines().stream()
                    .map(line -> restsOn(line.of()))
                    .sorted()
                    .skip(1)
                    .findFirst()
                    .orElseThrow();
        }
        return rate instanceof PaymentRate.OfLoadedPool loaded ? restsOn(loaded.pool()) : RestsOn.RECORDS;
    }

    public Footing footing(FleetLine line) {
        return requireNonNull(footings.get(line.subject()));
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
        List<Pool> pools = pools(months);
        List<Pool> own = pools.stream()
                .filter(pool -> pool.published() == null && !pool.lines().isEmpty())
                .toList();
        if (!own.isEmpty()) {
            YearMonth last = own.get(own.size() - 1).month();
            notices.add(NoticeKind.OWN_POOL
                    .of("Payments are worked out " + OwnPool.asIf(pools) + ".")
                    .offering(own.stream()
                            .filter(pool -> pool.month().equals(last))
                            .map(Pool::givePublishedRate)
                            .toList()));
        }
        for (Pool pool : pools) {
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

    /** The wind and solar capacity that is left out for want of output data, in the month that has most. */
    public Optional<Outcome.Stat> weatherLeftOut(List<Assess.Key> keys, String under) {
        ToDoubleFunction<Assess.Key> mw = key -> Mw.value(withoutOutput.getOrDefault(key, 0L));
        return Groups.sortedBy(keys.stream().filter(withoutOutput::containsKey).toList(), Assess.Key::month)
                .values()
                .stream()
                .max(Comparator.comparingDouble(
                        month -> month.stream().mapToDouble(mw).sum()))
                .map(month -> Outcome.Stat.total("Left out" + under, month, Assess.Key::resourceId, mw, Unit.MW)
                        .noting("Wind and solar with no output data, "
                                + Text.shortMonth(month.get(0).month())));
    }
}
