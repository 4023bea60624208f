package raworkbench.core.rules;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.time.Month;
import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** Layers of dated values. The published rules lie at the bottom, and a later layer wins wherever it has a value. */
public final class Rulebook {
    private static final Rulebook PUBLISHED = new Rulebook(List.of(readPublished()), RuleData.NONE);

    /** Within a layer the later start wins, then the earlier end, so that the order of rows never matters. */
    private static final Comparator<RuleValue> SPECIFIC_LAST = Comparator.comparing(
                    RuleValue::from, Comparator.nullsFirst(Comparator.<YearMonth>naturalOrder()))
            .thenComparing(RuleValue::to, Comparator.nullsFirst(Comparator.<YearMonth>reverseOrder()));

    private final List<List<RuleValue>> layers;

    private final RuleData data;

    private Rulebook(List<List<RuleValue>> layers, RuleData data) {
        this.layers = layers;
        this.data = data;
    }

    public static Rulebook published() {
        return PUBLISHED;
    }

    /** Returns this rulebook with these values laid over it. If two have the same key and months, the later is kept. */
    public Rulebook with(List<RuleValue> values) {
        List<RuleValue> layer = new ArrayList<>();
        for (RuleValue value : values) {
            layer.removeIf(value::hasSameSpan);
            layer.add(value);
        }
        return new Rulebook(
                Stream.concat(layers.stream(), Stream.of(List.copyOf(layer))).toList(), data);
    }

    /** Returns this rulebook with the data that rules such as generic.hours=tight name. */
    public Rulebook over(RuleData named) {
        return new Rulebook(layers, named);
    }

    /** Every value of every layer, the published ones first. */
    public List<RuleValue> values() {
        return layers.stream().flatMap(List::stream).toList();
    }

    /** Every value that a key has, at any date and in any layer. */
    public List<RuleValue> values(RuleKey<?> key) {
        return values().stream().filter(value -> value.key().equals(key)).toList();
    }

    /** The values that the user has laid over the published ones. */
    public List<RuleValue> changes() {
        return layers.stream().skip(1).flatMap(List::stream).toList();
    }

    public MonthRules in(YearMonth month) {
        List<RuleValue> winnerLast = new ArrayList<>();
        // A published value that has run out is carried on, and MonthRules says so.
        layers.get(0).stream()
                .filter(value -> value.season().contains(month.getMonth()))
                .filter(value -> value.to() != null && value.to().isBefore(month))
                .sorted(SPECIFIC_LAST)
                .forEach(winnerLast::add);
        for (List<RuleValue> layer : layers) {
            layer.stream()
                    .filter(value -> value.holdsIn(month))
                    .sorted(SPECIFIC_LAST)
                    .forEach(winnerLast::add);
        }
        Map<RuleKey<?>, RuleValue> inForce = new HashMap<>();
        winnerLast.forEach(value -> inForce.put(value.key(), value));
        RuleValue window = winnerLast.stream()
                .filter(MonthRules::isGenericWindow)
                .reduce((earlier, later) -> later)
                .orElseThrow();
        return new MonthRules(month, inForce, window, data);
    }

    private static List<RuleValue> readPublished() {
        try (InputStream in = requireNonNull(Rulebook.class.getResourceAsStream("rulebook.txt"))) {
            return new String(in.readAllBytes(), UTF_8)
                    .lines()
                    .filter(line -> !line.isBlank() && !line.startsWith("#"))
                    .map(line -> parse(line.split("\\|", -1)))
                    .toList();
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
    }

    private static RuleValue parse(String[] cells) {
        Arrays.setAll(cells, i -> cells[i].strip());
        return new RuleValue(
                RuleKeys.named(cells[0]),
                cells[1],
                cells[2].isEmpty() ? null : YearMonth.parse(cells[2]),
                cells[3].isEmpty() ? null : YearMonth.parse(cells[3]),
                cells[4].isEmpty() ? RuleValue.ALL_YEAR : season(cells[4].split("-", -1)),
                RuleValue.Status.valueOf(cells[5].toUpperCase(Locale.ROOT)),
                cells[6]);
    }

    private static Set<Month> season(String[] ends) {
        Month first = Month.of(Integer.parseInt(ends[0]));
        int length = Math.floorMod(Integer.parseInt(ends[1]) - first.getValue(), 12) + 1;
        return IntStream.range(0, length).mapToObj(first::plus).collect(Collectors.toUnmodifiableSet());
    }
}
