package raworkbench.raaim.check.mistake;

import static java.util.stream.Collectors.toSet;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IntSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.DateRuns;
import raworkbench.core.Groups;
import raworkbench.core.Market;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.statement.Cause;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;
import raworkbench.raaim.Hour;
import raworkbench.raaim.MonthLine;
import raworkbench.raaim.Performance;
import raworkbench.raaim.edit.BidEdit;
import raworkbench.raaim.edit.Extent;
import raworkbench.raaim.method.Methods;

/** Bids that were missing on one day, in one market or both, or wherever they are not loaded. */
public final class BidMistakes {
    private static final List<List<Market>> MARKETS = List.of(List.of(Market.DA), List.of(Market.RT), Market.BOTH);
    private static final Mistake.Series MISSING = BidMistakes::describe;

    private BidMistakes() {}

    /** The bids that are not loaded may never have been made. */
    public static Stream<Mistake> notLoaded(TriedMonth base, Product product) {
        List<LocalDate> assumed = base.month().lines().stream()
                .map(MonthLine::product)
                .filter(each -> product.includes(each) || each.includes(product))
                .flatMap(each -> base.month().footing(each).assumedDays().stream())
                .toList();
        return assumed.isEmpty()
                ? Stream.empty()
                : Stream.of(new Mistake(
                        Cause.BIDS,
                        RuleKeys.BIDS_COMPLETE,
                        "Nothing was offered on the days that are not loaded (" + DateRuns.of(assumed) + ").",
                        Collections.min(assumed),
                        new Change(List.of(), Map.of(RuleKeys.BIDS_COMPLETE, "true"))));
    }

    /** They become bids of nothing, since no rows at all would say that a long-start unit was not committed. */
    public static Stream<Mistake> wholeDays(TriedMonth base) {
        return base.month().days().stream()
                .flatMap(day -> marketsOf(day).map(markets -> missing(base, day, markets, Extent.ALL_DAY)));
    }

    /** The runs of assessment hours that come near the statement, except where the whole day gives its amount too. */
    public static Stream<Mistake> runs(TriedMonth base, SoughtAmount target) {
        return base.month().days().stream()
                .flatMap(day -> marketsOf(day).flatMap(markets -> runs(base, day, markets, target)));
    }

    /** There are thousands, so each is first judged from the day's sums, without building the month again. */
    private static Stream<Mistake> runs(TriedMonth base, DayHours day, List<Market> markets, SoughtAmount target) {
        // An hour in which nothing counted cannot have been lost.
        int[] slots = day.hours(target.product())
                .slots()
                .filter(slot -> markets.stream()
                        .anyMatch(market -> day.hour(market, slot).orElseThrow().available(target.product()) > 0))
                .toArray();
        DayHours whole = day;
        for (int slot : slots) {
            whole = withoutBids(whole, markets, slot);
        }
        Assessment worst = Methods.supposing(base.month(), whole);
        if (Math.abs(target.miss(worst)) < 0.005 || !target.isBetween(base.month(), worst, SoughtAmount.NEAR)) {
            return Stream.empty();
        }
        List<Mistake> near = new ArrayList<>();
        Map<List<DayHours.Sums>, Double> misses = new HashMap<>();
        for (int first = 0; first < slots.length; first++) {
            DayHours changed = day;
            for (int last = first; last < slots.length; last++) {
                DayHours next = withoutBids(changed, markets, slots[last]);
                double miss = misses.computeIfAbsent(
                        List.of(next.dayAhead(), next.realTime()),
                        sums -> target.miss(Methods.supposing(base.month(), next)));
                // A longer run would only add to it.
                if (miss > SoughtAmount.NEAR) {
                    break;
                }
                if (miss >= -SoughtAmount.NEAR) {
                    near.add(missing(
                            base,
                            day,
                            markets,
                            IntStream.rangeClosed(slots[first], slots[last])
                                    .mapToObj(day.day()::hourEnding)
                                    .collect(toSet())));
                }
                changed = next;
            }
        }
        return near.stream();
    }

    private static DayHours withoutBids(DayHours day, List<Market> markets, int slot) {
        DayHours changed = day;
        for (Market market : markets) {
            Hour hour = day.hour(market, slot).orElseThrow();
            DayHours.Sums sums = day.in(market);
            for (Product product : Product.SHOWN) {
                sums = sums.plus(product, new Performance(0, -hour.available(product)), 0);
            }
            changed = changed.with(market, sums);
        }
        return changed;
    }

    private static Stream<List<Market>> marketsOf(DayHours day) {
        return MARKETS.stream()
                .filter(markets ->
                        markets.stream().allMatch(market -> day.input().in(market) != null));
    }

    private static Mistake missing(TriedMonth base, DayHours day, List<Market> markets, Set<Integer> hours) {
        return new Mistake(
                Cause.BIDS,
                day.date(),
                MISSING,
                day.date(),
                Change.of(new BidEdit.Drop(new Extent(base.resourceId(), day.date(), day.date(), hours, markets))));
    }

    /** Days on which the same markets and hours would do share a sentence. */
    private static String describe(List<Mistake> alike) {
        Map<List<String>, List<LocalDate>> days = new LinkedHashMap<>();
        List<Extent> extents =
                alike.stream().map(mistake -> mistake.edit().extent()).toList();
        Groups.sortedBy(extents, Extent::first)
                .forEach((date, edits) -> marketsByHours(edits)
                        .forEach((hours, markets) -> days.computeIfAbsent(
                                        List.of(whose(markets), hours), unused -> new ArrayList<>())
                                .add(date)));
        return Mistake.either(days.entrySet().stream()
                .map(each -> each.getKey().get(0) + " bids of " + Mistake.anyOf(each.getValue()) + " were missing"
                        + each.getKey().get(1) + ".")
                .toList());
    }

    private static Map<String, List<List<Market>>> marketsByHours(List<Extent> ofOneDay) {
        Map<String, List<List<Market>>> grouped = new LinkedHashMap<>();
        for (List<Market> markets : MARKETS) {
            List<Set<Integer>> runs = ofOneDay.stream()
                    .filter(edit -> edit.markets().equals(markets))
                    .map(Extent::hourEndings)
                    .toList();
            if (!runs.isEmpty()) {
                grouped.computeIfAbsent(
                                runs.contains(Extent.ALL_DAY)
                                        ? ""
                                        : " in "
                                                + Mistake.orList(runs.stream()
                                                        .map(BidMistakes::hours)
                                                        .toList()),
                                unused -> new ArrayList<>())
                        .add(markets);
            }
        }
        return grouped;
    }

    private static String hours(Set<Integer> run) {
        IntSummaryStatistics span = run.stream()
                .mapToInt(hour -> hour == TradingDay.MOST_HOURS ? 2 : hour)
                .summaryStatistics();
        return "HE" + span.getMin() + (span.getMin() == span.getMax() ? "" : "-" + span.getMax());
    }

    private static String whose(List<List<Market>> choices) {
        return Text.capitalized(Mistake.orList(choices.stream()
                .map(markets ->
                        markets.size() > 1 ? "both markets'" : markets.get(0).label())
                .toList()));
    }
}
