package raworkbench.core.price;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingInt;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Pacific;
import raworkbench.core.Remedy;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;

/** All the energy prices that are loaded. Where a node has several markets', the one nearest real time counts. */
public final class Prices {
    private static final List<String> NEAREST_LAST = List.of("DAM", "HASP", "RTPD", "RTM");

    /** One node in one market, in time order. */
    private record Run(long[] seconds, double[] lmp, long step) {
        static Run of(List<Price> prices) {
            List<Price> sorted = prices.stream().sorted(comparing(Price::start)).toList();
            long[] seconds = sorted.stream()
                    .mapToLong(price -> price.start().getEpochSecond())
                    .toArray();
            long step = IntStream.range(1, seconds.length)
                    .mapToLong(i -> seconds[i] - seconds[i - 1])
                    .reduce(TradingDay.SECONDS_PER_HOUR, Math::min);
            return new Run(seconds, sorted.stream().mapToDouble(Price::lmp).toArray(), step);
        }
    }

    private final Map<String, List<Run>> nodes = new TreeMap<>();
    private final Map<String, List<YearMonth>> months = new HashMap<>();

    public Prices(List<Price> prices) {
        prices.stream().collect(groupingBy(Price::node)).forEach((node, own) -> {
            nodes.put(
                    node,
                    own.stream().collect(groupingBy(Price::market, TreeMap::new, Collectors.toList())).values().stream()
                            .sorted(comparingInt(market ->
                                    -NEAREST_LAST.indexOf(market.get(0).market())))
                            .map(Run::of)
                            .toList());
            months.put(
                    node,
                    own.stream()
                            .map(price -> Pacific.monthOf(price.start()))
                            .distinct()
                            .sorted()
                            .toList());
        });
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

    /** The node's prices in these months. A gap among them is refused. */
    public PriceSeries series(String node, Predicate<YearMonth> wanted) {
        for (Run run : runs(node)) {
            int[] kept = IntStream.range(0, run.seconds().length)
                    .filter(i -> wanted.test(Pacific.monthOf(Instant.ofEpochSecond(run.seconds()[i]))))
                    .toArray();
            if (kept.length > 0) {
                return series(node, run, kept);
            }
        }
        throw new BadInputException(
                "The node " + node + " has no prices in that month. It has in " + Text.some(months(node), 12) + ".");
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
        List<Run> runs = nodes.getOrDefault(
                node,
                nodes.get(
                        node.isEmpty() && nodes.size() == 1
                                ? nodes.keySet().iterator().next()
                                : ""));
        if (runs == null) {
            throw new BadInputException(NoticeKind.MISSING_TABLE
                    .of((node.isEmpty()
                                    ? "A resource names no node, so its prices are not known. "
                                    : "The node " + node + " has no prices. ")
                            + (nodes.isEmpty()
                                    ? "Give OASIS prices, or a table with time and price."
                                    : "There are prices for " + Text.some(nodes.keySet(), 8) + "."))
                    .offering(new Remedy.GiveTable("prices")));
        }
        return runs;
    }
}
