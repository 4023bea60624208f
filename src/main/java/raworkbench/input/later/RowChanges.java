package raworkbench.input.later;

import static java.util.Comparator.comparing;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toMap;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.core.fleet.hours.MarketDay;
import raworkbench.core.fleet.hours.Quantity;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.DayBlock;
import raworkbench.input.record.HourGrid;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;

/** Compares the records that count in two settled datasets. */
public final class RowChanges {
    /** More new rows than this for one owner, such as a node's prices, are listed as one. */
    private static final int MOST_LISTED = 100;

    private RowChanges() {}

    /** The statements are those that count, with a line of $0 for each that a later version reverses. */
    public static List<RowChange> between(
            Dataset before, List<StatementLine> statementBefore, Dataset after, List<StatementLine> statementAfter) {
        List<RowChange> changes = reversals(statementBefore, statementAfter);
        Stream.concat(after.tables().stream(), before.tables().stream())
                .distinct()
                .forEach(table -> compare(table, before, after, changes));
        for (HourGrid.SourceTable kind : HourGrid.SourceTable.COUNTED) {
            Map<List<Object>, HourGrid.Month> old = new LinkedHashMap<>();
            before.grid(kind).months().forEach(month -> old.put(List.of(month.resourceId(), month.month()), month));
            after.grid(kind)
                    .months()
                    .forEach(month -> compare(
                            kind, month, old.remove(List.of(month.resourceId(), month.month())), month, changes));
            old.values().forEach(month -> compare(kind, month, month, null, changes));
        }
        changes.sort(comparing((RowChange change) -> change.action() == RowChange.Action.ADDED)
                .thenComparing(RowChange::table)
                .thenComparing(RowChange::resourceId)
                .thenComparing(RowChange::key));
        return changes;
    }

    private static List<RowChange> reversals(List<StatementLine> before, List<StatementLine> after) {
        Set<StatementLine> known = Set.copyOf(before);
        Map<LineKey, StatementLine> stated =
                before.stream().collect(toMap(StatementLine::key, line -> line, (earlier, later) -> later));
        Overlap<StatementLine> rule = Wording.of(Tables.STATEMENT).rule();
        return after.stream()
                .filter(line -> line.reversed() && !known.contains(line) && stated.containsKey(line.key()))
                .map(line -> new RowChange(
                        Tables.STATEMENT.layout().name(),
                        line.key().resourceId(),
                        rule.key(line),
                        Wording.cell(
                                "amount_usd",
                                requireNonNull(stated.get(line.key()))
                                        .amount()
                                        .dollars()
                                        .toPlainString()),
                        "reversed to $0"))
                .collect(Collectors.toCollection(ArrayList::new));
    }

    private static <T> void compare(RecordTable<T> table, Dataset before, Dataset after, List<RowChange> changes) {
        Map<T, Integer> gained = new LinkedHashMap<>();
        counted(table, before).forEach(row -> gained.merge(row, -1, Integer::sum));
        counted(table, after).forEach(row -> gained.merge(row, 1, Integer::sum));
        Map<String, List<T>> gone = new HashMap<>();
        Map<String, List<T>> come = new HashMap<>();
        gained.forEach((row, count) -> {
            if (count != 0) {
                (count < 0 ? gone : come)
                        .computeIfAbsent(table.owner(row), unused -> new ArrayList<>())
                        .addAll(Collections.nCopies(Math.abs(count), row));
            }
        });
        Stream.concat(gone.keySet().stream(), come.keySet().stream()).distinct().forEach(owner -> {
            List<T> old = gone.getOrDefault(owner, List.of());
            List<T> now = come.getOrDefault(owner, List.of());
            if (!table.addsUp() || (old.isEmpty() && now.size() > MOST_LISTED)) {
                changes.add(new RowChange(
                        table.layout().name(), owner, "", count(old.size(), "row"), count(now.size(), "row")));
            } else {
                list(Wording.of(table), owner, old, now, changes);
            }
        });
    }

    /** A row that has a key, or that its table settles itself, counts once however often it is given. */
    private static <T> Stream<T> counted(RecordTable<T> table, Dataset data) {
        Set<T> seen = new HashSet<>();
        return data.rows(table).stream()
                .map(Located::value)
                .filter(row -> (table.addsUp() && table.key(row) == null) || seen.add(row));
    }

    private static <T> void list(Wording<T> wording, String owner, List<T> old, List<T> now, List<RowChange> changes) {
        Overlap<T> rule = wording.rule();
        Function<T, Object> thing = row -> Objects.requireNonNullElse(rule.thing(row), row);
        Map<Object, List<T>> earlier = old.stream().collect(groupingBy(thing));
        Map<Object, List<T>> later = now.stream().collect(groupingBy(thing));
        Stream.concat(old.stream(), now.stream())
                .map(thing)
                .distinct()
                .forEach(each -> rule.pairs(
                        earlier.getOrDefault(each, List.of()),
                        later.getOrDefault(each, List.of()),
                        (was, is) -> changes.add(new RowChange(
                                wording.table().layout().name(),
                                owner,
                                rule.key((is.isEmpty() ? was : is).get(0)),
                                wording.said(was, is),
                                wording.said(is, was)))));
    }

    private static void compare(
            HourGrid.SourceTable kind,
            HourGrid.Month month,
            HourGrid.@Nullable Month before,
            HourGrid.@Nullable Month after,
            List<RowChange> changes) {
        if (Objects.equals(before, after)) {
            return;
        }
        Map<List<Object>, MarketDay> old = days(before);
        long added = 0;
        long replaced = 0;
        long kept = 0;
        for (Map.Entry<List<Object>, MarketDay> day : days(after).entrySet()) {
            MarketDay was = old.get(day.getKey());
            MarketDay is = day.getValue();
            int[] both = was == null
                    ? new int[0]
                    : is.given().slots().filter(was::has).toArray();
            added += is.given().count() - both.length;
            kept += both.length;
            replaced += was == null
                    ? 0
                    : Arrays.stream(both)
                            .filter(slot -> Arrays.stream(Quantity.values())
                                    .anyMatch(quantity -> was.get(quantity, slot) != is.get(quantity, slot)))
                            .count();
        }
        long dropped =
                old.values().stream().mapToLong(day -> day.given().count()).sum() - kept;
        for (long[] hours : new long[][] {{0, added}, {replaced, replaced}, {dropped, 0}}) {
            if (hours[0] + hours[1] > 0) {
                changes.add(new RowChange(
                        kind.table(),
                        month.resourceId(),
                        month.month().toString(),
                        count(hours[0], "hour"),
                        count(hours[1], "hour") + (hours[0] == hours[1] ? " with other MW" : "")));
            }
        }
    }

    private static Map<List<Object>, MarketDay> days(HourGrid.@Nullable Month month) {
        return month == null
                ? Map.of()
                : month.blocks().get().stream()
                        .collect(toMap(block -> List.of(block.hours().day().date(), block.market()), DayBlock::hours));
    }

    private static String count(long count, String noun) {
        return count == 0 ? "" : Text.count(count, noun);
    }
}
