package raworkbench.table.out;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.Objects.requireNonNullElse;
import static java.util.stream.Collectors.joining;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.time.YearMonth;
import java.time.temporal.Temporal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Money;
import raworkbench.core.RestsOn;

/**
 * A table of resources, added up by group. Dollars and MW are summed as the rows give them, so the groups come to the
 * whole. A column is known by its name, which means the same in every table.
 */
public final class RowSums {
    public static final String RESOURCE = "resource_id";
    public static final String CHANGE = "change_usd";

    /** Rows that differ in one of these are never added together. */
    private static final Set<String> KEYS = Set.of(
            "month",
            "trade_date",
            "season",
            "year",
            "product",
            "scenario",
            "plan",
            "kind",
            "pattern",
            "charge_code",
            "version",
            "from_version",
            "to_version",
            "key",
            "alternative",
            "value",
            "against",
            "price",
            "advisory");

    /** Each row has what removing it alone would save, and two removals do not save the sum. */
    private static final String AVOIDABLE = "avoidable_usd";

    private static final String AVAILABILITY = "availability_pct";
    private static final String OBLIGATION = "obligation_mw";

    /** The percentages that are one sum over another. Any other percentage or rate is dropped. */
    private static final Map<String, List<String>> SHARES = Map.of(
            "exposure_pct",
            List.of("exposure_usd", "charge_usd"),
            "small_exposure_pct",
            List.of("small_exposure_usd", "charge_usd"));

    /** The rows of one group that have the same keys. */
    public static final class Sum {
        private final Named group;
        private final List<@Nullable Object> keys;
        private final int firstRow;

        /** Each resource's part of each amount, in the column's last decimal. */
        private final Map<String, long[]> parts = new TreeMap<>();

        private final BitSet given = new BitSet();
        private double availableMw;
        private double ratedMw;
        private RestsOn restsOn = RestsOn.RECORDS;

        private Sum(Named group, List<@Nullable Object> keys, int firstRow) {
            this.group = group;
            this.keys = keys;
            this.firstRow = firstRow;
        }

        public Named group() {
            return group;
        }

        public List<@Nullable Object> keys() {
            return keys;
        }

        public int firstRow() {
            return firstRow;
        }

        /** Its month, if its table has one. */
        public Optional<YearMonth> month() {
            return keys.stream()
                    .filter(YearMonth.class::isInstance)
                    .map(YearMonth.class::cast)
                    .findFirst();
        }

        /** Its keys but for its month. */
        public List<@Nullable Object> series() {
            return keys.stream()
                    .filter(key -> !(key instanceof YearMonth || key instanceof Boolean))
                    .toList();
        }

        public List<String> resources() {
            return List.copyOf(parts.keySet());
        }
    }

    private final ResultTable table;
    private final List<String> names;
    private final List<Field> keys;
    private final List<Field> amounts;

    public RowSums(ResultTable table) {
        this.table = table;
        names = table.fields().stream().map(Field::name).toList();
        keys = table.fields().stream()
                .filter(field -> KEYS.contains(field.name()))
                .toList();
        amounts = table.fields().stream()
                .filter(field -> !field.name().equals(AVOIDABLE))
                .filter(field -> field.type() == Field.Type.USD
                        || (field.type() == Field.Type.DECIMAL && field.name().matches("(.*_)?mw(h|_days)?")))
                .toList();
    }

    public List<Field> amounts() {
        return amounts;
    }

    /** In the order of the groups, and then of their months and days. It reads the table once. */
    public List<Sum> by(Function<String, Named> groupOf) {
        Map<String, Named> groups = new HashMap<>();
        Map<List<Object>, Sum> sums = new LinkedHashMap<>();
        AtomicInteger read = new AtomicInteger();
        table.rows().get().forEachOrdered(row -> {
            String id = Objects.toString(cell(row, RESOURCE), "");
            Named group = groups.computeIfAbsent(id, groupOf);
            List<@Nullable Object> own = new ArrayList<>();
            keys.forEach(key -> own.add(cell(row, key.name())));
            int at = read.getAndIncrement();
            add(sums.computeIfAbsent(List.of(group, own), unused -> new Sum(group, own, at)), id, row);
        });
        return sums.values().stream()
                .sorted(comparing((Sum sum) -> sum.group.id())
                        .thenComparing(sum -> sum.keys.stream()
                                .filter(Temporal.class::isInstance)
                                .toList()
                                .toString()))
                .toList();
    }

    private @Nullable Object cell(List<@Nullable Object> row, String column) {
        int at = names.indexOf(column);
        return at < 0 ? null : row.get(at);
    }

    private void add(Sum sum, String id, List<@Nullable Object> row) {
        long[] parts = sum.parts.computeIfAbsent(id, unused -> new long[amounts.size()]);
        for (int at = 0; at < parts.length; at++) {
            Field field = amounts.get(at);
            Object value = cell(row, field.name());
            if (value != null && Field.isNumber(value)) {
                parts[at] += field.type()
                        .round(value)
                        .movePointRight(decimals(field))
                        .setScale(0, RoundingMode.HALF_UP)
                        .longValueExact();
                sum.given.set(at);
            }
        }
        if (cell(row, AVAILABILITY) instanceof Number percent && cell(row, OBLIGATION) instanceof Number mw) {
            sum.availableMw += percent.doubleValue() / 100 * mw.doubleValue();
            sum.ratedMw += mw.doubleValue();
        }
        if (cell(row, RestsOn.COLUMN) instanceof RestsOn mark) {
            sum.restsOn = sum.restsOn.and(mark);
        }
    }

    private static int decimals(Field amount) {
        return amount.type() == Field.Type.USD ? 2 : 6;
    }

    /** One resource's part of a sum. */
    public double part(Sum sum, Field amount, String resourceId) {
        return requireNonNull(sum.parts.get(resourceId))[amounts.indexOf(amount)] / Math.pow(10, decimals(amount));
    }

    /** Null if no row has the amount. */
    private @Nullable BigDecimal total(Sum sum, Field amount) {
        int at = amounts.indexOf(amount);
        return sum.given.get(at)
                ? BigDecimal.valueOf(
                        sum.parts.values().stream()
                                .mapToLong(parts -> parts[at])
                                .sum(),
                        decimals(amount))
                : null;
    }

    /** 0 if no row has the amount. */
    public double value(Sum sum, Field amount) {
        return requireNonNullElse(total(sum, amount), BigDecimal.ZERO).doubleValue();
    }

    public Optional<Field> amount(String column) {
        return amounts.stream().filter(field -> field.name().equals(column)).findFirst();
    }

    /** Its keys as a reader sees them, but for those that all the sums share. */
    public Function<Sum, String> keyWords(List<Sum> all) {
        int[] telling = IntStream.range(0, keys.size())
                .filter(at ->
                        all.stream().map(sum -> sum.keys.get(at)).distinct().count() > 1)
                .toArray();
        return sum -> Arrays.stream(telling)
                .mapToObj(at -> keys.get(at).shown(sum.keys.get(at), 2))
                .filter(words -> !words.isEmpty())
                .collect(joining(", "));
    }

    /** The group under this column, then the table's own columns that still mean something, in their order. */
    public ResultTable.Builder<Sum> columns(String column, String label) {
        ResultTable.Builder<Sum> columns = ResultTable.<Sum>of(table.name()).text(column, label, Sum::group);
        for (Field field : table.fields()) {
            summed(field)
                    .ifPresent(cell -> columns.add(
                                    field.name().equals(column) ? "row_" + column : field.name(),
                                    field.label(),
                                    field.type(),
                                    cell)
                            .exportOnlyIf(field.exportOnly()));
        }
        amount(CHANGE)
                .filter(change -> names.contains("payment_usd"))
                .ifPresent(change -> columns.count(
                                "winners",
                                "Winners",
                                sum -> sum.parts.keySet().stream()
                                        .filter(id -> part(sum, change, id) < 0)
                                        .count())
                        .count(
                                "losers",
                                "Losers",
                                sum -> sum.parts.keySet().stream()
                                        .filter(id -> part(sum, change, id) > 0)
                                        .count()));
        return columns.count("resources", "Resources", sum -> sum.parts.size()).restsOn(sum -> sum.restsOn);
    }

    private Optional<Function<Sum, @Nullable Object>> summed(Field field) {
        if (keys.contains(field)) {
            return Optional.of(sum -> sum.keys.get(keys.indexOf(field)));
        }
        if (amounts.contains(field)) {
            return Optional.of(sum -> {
                BigDecimal total = total(sum, field);
                return total != null && field.type() == Field.Type.USD
                        ? new Money(total.unscaledValue().longValueExact())
                        : total;
            });
        }
        if (field.name().equals(AVAILABILITY) && names.contains(OBLIGATION)) {
            return Optional.of(sum -> percent(sum.availableMw, sum.ratedMw));
        }
        List<Field> ratio = SHARES.getOrDefault(field.name(), List.of()).stream()
                .flatMap(name -> amount(name).stream())
                .toList();
        return ratio.size() < 2
                ? Optional.empty()
                : Optional.of(sum -> percent(value(sum, ratio.get(0)), value(sum, ratio.get(1))));
    }

    private static @Nullable Double percent(double part, double whole) {
        return whole == 0 ? null : 100 * part / whole;
    }
}
