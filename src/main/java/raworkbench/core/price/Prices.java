package raworkbench.core.price;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Groups;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;

/** All the energy prices that are loaded. Where a node has several markets', the one nearest real time that covers the period counts. */
public final class Prices {

    /** One node in one market, in time order. */
    private record Run(String market, long[] seconds, double[] lmp, long step) {
        static Run of(List<Price> prices) {
            Collection<Price> sorted = prices.stream()
                    .collect(Collectors.toMap(Price::start, price -> price, (first, again) -> first, TreeMap::new))
                    .values();
            long[] seconds = sorted.stream()
                    .mapToLong(price -> price.start().getEpochSecond())
                    .toArray();
            long step = IntStream.range(1, seconds.length)
                    .mapToLong(i -> seconds[i] - seconds[i - 1])
                    .reduce(TradingDay.SECONDS_PER_HOUR, Math::min);
            return new Run(
                    prices.get(0).market(),
                    seconds,
                    sorted.stream().mapToDouble(Price::lmp).toArray(),
                    step);
        }

        int[] in(Predicate<YearMonth> wanted) {
            return IntStream.range(0, seconds.length)
                    .filter(i -> wanted.test(Pacific.monthOf(Instant.ofEpochSecond(seconds[i]))))
                    .toArray();
        }
    }

    private final Map<String, List<Run>> nodes = new TreeMap<>();
    private final Map<String, List<YearMonth>> months = new HashMap<>();

    public Prices(List<Price> prices) {
        prices.stream().collect(groupingBy(Price::node)).forEach((node, own) -> {
            List<Run> runs = runsOf(own);
            if (!runs.isEmpty()) {
                nodes.put(node, runs);
                months.put(
                        node,
                        runs.stream()
                                .flatMapToLong(run -> Arrays.stream(run.seconds()))
                                .mapToObj(second -> Pacific.monthOf(Instant.ofEpochSecond(second)))
                                .distinct()
                                .sorted()
                                .toList());
            }
        });
    }

    /** One node's markets, the nearest real time first. Two spellings of a market are joined if they have one step. */
    private static List<Run> runsOf(List<Price> prices) {
        Map<List<Object>, List<Price>> joined = new LinkedHashMap<>();
        Groups.sortedBy(prices, Price::market).forEach((name, own) -> {
            PriceMarket market = PriceMarket.spelt(name);
            if (market != PriceMarket.RUC) {
                joined.computeIfAbsent(
                                List.of(
                                        market == PriceMarket.UNKNOWN ? name : market,
                                        Run.of(own).step()),
                                unused -> new ArrayList<>())
                        .addAll(own);
            }
        });
        return joined.values().stream()
                .map(Run::of)
                .sorted(comparing((Run run) -> PriceMarket.spelt(run.market())).thenComparingLong(Run::step))
                .toList();
    }

    public List<YearMonth> months(String node) {
        return months.getOrDefault(nodes.containsKey(node) ? node : "", List.of());
    }

    /** The price of the interval that holds this moment. Refuses, naming the node and time, if there is none. */
    public double at(String node, Instant time) {
        for (Run run : runs(node)) {
            int found = Arrays.binarySearch(run.seconds(), time.getEpochSecond());
            int at = found >= 0 ? found : -found - 2;
            if (at >= 0 && time.getEpochSecond() < run.seconds()[at] + run.step()) {
                return run.lmp()[at];
            }
        }
        throw new BadInputException(
                "There is no price for " + Pacific.text(time) + (node.isEmpty() ? "" : " at the node " + node) + ".");
    }

    /** An hour's mean at a node, or at the only node that is loaded. Refuses, naming the node and time, if no market covers the hour. */
    public double meanOfHour(String node, Instant start) {
        long from = start.getEpochSecond();
        for (Run run : runs(nodes.size() == 1 ? "" : node)) {
            int first = Arrays.binarySearch(run.seconds(), from);
            int count = (int) (TradingDay.SECONDS_PER_HOUR / run.step());
            if (first >= 0
                    && first + count <= run.seconds().length
                    && run.seconds()[first + count - 1] < from + TradingDay.SECONDS_PER_HOUR) {
                return Arrays.stream(run.lmp(), first, first + count).sum() / count;
            }
        }
        throw BadInputException.missingTable(
                "prices",
                "There is no price for the whole hour from " + Pacific.text(start)
                        + (node.isEmpty() ? "" : " at the node " + node) + ".");
    }

    /** The node's prices in these months. A gap among them is refused. */
    public PriceSeries series(String node, Predicate<YearMonth> wanted) {
        Run run = fullest(node, wanted);
        int[] kept = run.in(wanted);
        if (kept.length > 0) {
            return series(node, run, kept);
        }
        throw new BadInputException(
                "The node " + node + " has no prices in that month. It has in " + Text.some(months(node), 12) + ".");
    }

    /** Of the markets that cover the most of these months, the one nearest real time. */
    private Run fullest(String node, Predicate<YearMonth> wanted) {
        return runs(node).stream()
                .reduce((nearer, other) ->
                        other.in(wanted).length * other.step() > nearer.in(wanted).length * nearer.step()
                                ? other
                                : nearer)
                .orElseThrow();
    }

    /** Names the market that {@link #series} takes, if another has prices in these months too. */
    public Optional<Notice> marketChosen(String resourceId, String node, Predicate<YearMonth> wanted) {
        List<String> markets = runs(node).stream()
                .filter(run -> run.in(wanted).length > 0)
                .map(Prices::nameOf)
                .toList();
        return markets.size() < 2
                ? Optional.empty()
                : Optional.of(NoticeKind.METHOD.about(
                        Subject.resource(resourceId),
                        "its prices are those of " + nameOf(fullest(node, wanted)) + ". Of " + Text.some(markets, 4)
                                + ", that is the nearest real time among those that cover the most of the period."));
    }

    private static String nameOf(Run run) {
        return run.market().isEmpty() ? "no named market" : run.market();
    }

    private static PriceSeries series(String node, Run run, int[] kept) {
        IntFunction<String> time = at -> Pacific.text(Instant.ofEpochSecond(run.seconds()[kept[at]]));
        for (int i = 1; i < kept.length; i++) {
            if (run.seconds()[kept[i]] - run.seconds()[kept[i - 1]] != run.step()) {
                throw new BadInputException(
                        "The prices of the node " + node + " have a gap between " + time.apply(i - 1) + " and "
                                + time.apply(i) + ". Fill it, or take one month at a time.",
                        new Remedy.Pick(List.of(), Pacific.monthOf(Instant.ofEpochSecond(run.seconds()[kept[0]]))));
            }
        }
        int perHour = (int) (TradingDay.SECONDS_PER_HOUR / run.step());
        if (TradingDay.SECONDS_PER_HOUR % run.step() != 0
                || run.seconds()[kept[0]] % TradingDay.SECONDS_PER_HOUR != 0
                || kept.length % perHour != 0) {
            throw new BadInputException("The prices of the node " + node + " run from " + time.apply(0) + " to "
                    + time.apply(kept.length - 1) + ", which is not a number of whole hours.");
        }
        return new PriceSeries(
                node,
                Instant.ofEpochSecond(run.seconds()[kept[0]]),
                perHour,
                Arrays.stream(kept).mapToDouble(i -> run.lmp()[i]).toArray());
    }

    /** Gives a notice when a resource's node has no prices of its own, naming the prices that are used instead. */
    public Optional<Notice> standIn(String resourceId, String node) {
        if (nodes.containsKey(node) || nodes.isEmpty()) {
            return Optional.empty();
        }
        if (node.isEmpty()) {
            return Optional.of(NoticeKind.OTHER_PRICES.about(
                    Subject.resource(resourceId),
                    "it names no node, so the prices of " + Text.some(nodes.keySet(), 1) + " are used for it."));
        }
        // A plain table of times and prices is the usual way to give one node's.
        return Optional.of((nodes.size() == 1 ? NoticeKind.STAND_IN : NoticeKind.OTHER_PRICES)
                .about(
                        Subject.resource(resourceId),
                        "no prices name its node, " + node + ", so those that name no node are used for it."));
    }

    /** Prices with no node serve every node. */
    private List<Run> runs(String node) {
        String standIn =
                node.isEmpty() && nodes.size() == 1 ? nodes.keySet().iterator().next() : "";
        List<Run> runs = nodes.getOrDefault(node, nodes.get(standIn));
        if (runs == null) {
            throw BadInputException.missingTable(
                    "prices",
                    (node.isEmpty()
                                    ? "A resource names no node, so its prices are not known. "
                                    : "The node " + node + " has no prices. ")
                            + (nodes.isEmpty()
                                    ? "Give OASIS prices, or a table with time and price. RUC prices are not used."
                                    : "There are prices for " + Text.some(nodes.keySet(), 8) + "."));
        }
        return runs;
    }

    /** Whether any node has a price in the month. */
    public boolean hasAnyIn(YearMonth month) {
        return months.values().stream().anyMatch(some -> some.contains(month));
    }
}
