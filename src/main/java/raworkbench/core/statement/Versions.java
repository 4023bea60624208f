package raworkbench.core.statement;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.toMap;
import static java.util.stream.Collectors.toSet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.Step;

/** CAISO restates months, so a line can have several versions. */
public final class Versions {
    /** Settlement cycles such as T+9B and T+11M by their length; other names with their numbers in numeric order. */
    public static final Comparator<String> ORDER =
            comparing(Versions::sortKey).thenComparing(Comparator.naturalOrder());

    private static final Pattern CYCLE = Pattern.compile("(?i)T\\s*\\+\\s*(\\d{1,4})\\s*([BDM])");
    private static final Pattern DIGITS = Pattern.compile("\\d+");
    private static final int WIDTH = 12;

    /**
     * A line in two versions. An amount is null where that version has no such line.
     *
     * @param note why the later amount is $0, if that version only left the line out
     */
    public record Change(
            LineKey key,
            String from,
            String to,
            @Nullable Money before,
            @Nullable Money after,
            String note) {
        public Money amount() {
            return Money.orZero(after).minus(Money.orZero(before));
        }

        public Step step() {
            return Step.difference(
                            "Change, " + key,
                            "later version − earlier version",
                            Money.orZero(after),
                            Money.orZero(before))
                    .noting(note);
        }
    }

    private Versions() {}

    public static List<String> names(Collection<StatementLine> lines) {
        return lines.stream()
                .map(StatementLine::version)
                .distinct()
                .sorted(ORDER)
                .toList();
    }

    public static List<StatementLine> latest(Collection<StatementLine> lines) {
        return byProduct(lines)
                .flatMap(versions -> versions.lastEntry().getValue().stream())
                .sorted(comparing(StatementLine::key))
                .toList();
    }

    /** Compares two versions. {@code to} defaults to each line's latest version, and {@code from} to the version before that. */
    public static List<Change> changes(Collection<StatementLine> lines, @Nullable String from, @Nullable String to) {
        List<Change> changes = new ArrayList<>();
        byProduct(lines).forEach(versions -> {
            String later = to == null ? versions.lastKey() : versions.floorKey(to);
            String earlier = from != null ? versions.floorKey(from) : later == null ? null : versions.lowerKey(later);
            if (earlier == null && from == null) {
                return;
            }
            Map<LineKey, StatementLine> before = byKey(versions, earlier);
            Map<LineKey, StatementLine> after = byKey(versions, later);
            Stream.concat(before.keySet().stream(), after.keySet().stream())
                    .distinct()
                    .forEach(key -> {
                        StatementLine was = before.get(key);
                        StatementLine is = after.get(key);
                        changes.add(new Change(
                                key,
                                Objects.toString(earlier, ""),
                                Objects.toString(later, ""),
                                was == null ? null : was.amount(),
                                is == null ? null : is.amount(),
                                is == null ? "" : is.whyReversed()));
                    });
        });
        changes.sort(comparing(Change::key));
        return changes;
    }

    private static Map<LineKey, StatementLine> byKey(
            Map<String, List<StatementLine>> versions, @Nullable String version) {
        return version == null
                ? Map.of()
                : versions.getOrDefault(version, List.of()).stream().collect(toMap(StatementLine::key, line -> line));
    }

    /**
     * A version replaces a product's month whole, since a charge can become a payment, but may leave other products out.
     * Where any version has one line for all products, it replaces them all.
     */
    private static Stream<NavigableMap<String, List<StatementLine>>> byProduct(Collection<StatementLine> lines) {
        Map<List<Object>, NavigableMap<String, List<StatementLine>>> groups = new HashMap<>();
        Set<List<Object>> totalled = lines.stream()
                .map(StatementLine::key)
                .filter(LineKey::coversAllProducts)
                .map(Versions::restatedTogether)
                .collect(toSet());
        for (StatementLine line : lines) {
            LineKey key = line.key();
            String product = totalled.contains(restatedTogether(key)) ? LineKey.TOTAL : key.product();
            groups.computeIfAbsent(List.of(restatedTogether(key), product), unused -> new TreeMap<>(ORDER))
                    .computeIfAbsent(line.version(), unused -> new ArrayList<>())
                    .add(line);
        }
        groups.values().forEach(Versions::keepUnreversed);
        return groups.values().stream();
    }

    /** A version that only reverses a charge leaves the payment beside it standing, and the other way round. */
    private static void keepUnreversed(NavigableMap<String, List<StatementLine>> versions) {
        List<StatementLine> earlier = List.of();
        for (List<StatementLine> version : versions.values()) {
            if (version.stream().allMatch(StatementLine::reversed)) {
                Set<LineKey> reversed = version.stream().map(StatementLine::key).collect(toSet());
                earlier.stream().filter(line -> !reversed.contains(line.key())).forEach(version::add);
            }
            earlier = version;
        }
    }

    private static List<Object> restatedTogether(LineKey key) {
        return List.of(key.resourceId(), key.month(), key.code().isRaaim() ? ChargeCode.RAAIM_CHARGE : key.code());
    }

    private static String sortKey(String version) {
        Matcher cycle = CYCLE.matcher(version);
        String name = version.toLowerCase(Locale.ROOT);
        if (cycle.find()) {
            int tenthsOfADay = switch (cycle.group(2).toUpperCase(Locale.ROOT)) {
                case "B" -> 14;
                case "M" -> 304;
                default -> 10;
            };
            name = "t+" + Integer.parseInt(cycle.group(1)) * tenthsOfADay;
        }
        return DIGITS.matcher(name)
                .replaceAll(digits ->
                        "0".repeat(Math.max(0, WIDTH - digits.group().length())) + digits.group());
    }
}
