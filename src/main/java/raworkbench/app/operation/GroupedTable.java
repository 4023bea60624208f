package raworkbench.app.operation;

import static java.util.Comparator.comparing;
import static java.util.Comparator.comparingDouble;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.chart.Bars;
import raworkbench.chart.Hue;
import raworkbench.core.Groups;
import raworkbench.core.Lazy;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.Portfolio;
import raworkbench.table.out.Field;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.RowSums;

/** Any table of resources as a table of groups, with its steps and charts. */
final class GroupedTable {
    /** More bars than this beside each other cannot be told apart. */
    private static final int MOST_SERIES = 3;

    private static final int MOST_STACKED = 5;

    private final Grouping grouping;
    private final RowSums sums;
    private final Supplier<List<RowSums.Sum>> rows;
    private final Supplier<Function<RowSums.Sum, String>> keyWords;

    GroupedTable(ResultTable resources, Grouping grouping, Portfolio portfolio) {
        this.grouping = grouping;
        sums = new RowSums(resources);
        rows = new Lazy<>(() -> sums.by(id -> grouping.group(grouping.valueOf(portfolio, id))));
        keyWords = new Lazy<>(() -> sums.keyWords(rows.get()));
    }

    /** Nothing is added up until a row is read. */
    OutcomeTable<RowSums.Sum> at(DetailLevel level) {
        return new OutcomeTable<>(level, Lazy.list(rows), sums.columns(grouping.column(), grouping.title()))
                .explained(row -> row.group().title() + keys(row), this::steps)
                .pictured(this::pictures)
                .largestFirst(row ->
                        lead().map(lead -> Math.abs(sums.value(row, lead))).orElse(0.0));
    }

    /** The amount that its rows are ranked by. */
    private Optional<Field> lead() {
        return sums.amount(RowSums.CHANGE)
                .or(() -> Stream.concat(shown(Field.Type.USD).stream(), sums.amounts().stream())
                        .findFirst());
    }

    /** The largest groups stacked month by month, with the rest as one. */
    private Optional<Picture> byMonth(RowSums.Sum picked, Field amount) {
        List<RowSums.Sum> series = rows.get().stream()
                .filter(row -> row.month().isPresent() && row.series().equals(picked.series()))
                .toList();
        NavigableMap<YearMonth, List<RowSums.Sum>> months =
                Groups.sortedBy(series, row -> row.month().orElseThrow());
        return months.size() < 2
                ? Optional.empty()
                : Optional.of(new Picture("By month", () -> {
                    List<Named> largest = Groups.by(series, RowSums.Sum::group).entrySet().stream()
                            .sorted(comparingDouble(group -> -group.getValue().stream()
                                    .mapToDouble(row -> Math.abs(sums.value(row, amount)))
                                    .sum()))
                            .map(Map.Entry::getKey)
                            .toList();
                    Bars<Map.Entry<YearMonth, List<RowSums.Sum>>> bars = new Bars<>(
                            "",
                            name(amount) + ", " + symbol(unit(amount)),
                            List.copyOf(months.entrySet()),
                            month -> Text.shortMonth(month.getKey()));
                    for (int at = 0; at < Math.min(largest.size(), MOST_STACKED); at++) {
                        List<Named> groups = largest.subList(at, at == MOST_STACKED - 1 ? largest.size() : at + 1);
                        bars.stacked(
                                groups.size() > 1 ? "The rest" : groups.get(0).title(),
                                Hue.nth(at),
                                month -> month.getValue().stream()
                                        .filter(row -> groups.contains(row.group()))
                                        .mapToDouble(row -> sums.value(row, amount))
                                        .sum());
                    }
                    return bars;
                }));
    }

    private static String symbol(Unit unit) {
        return unit == Unit.USD ? "$" : unit == Unit.MW ? "MW" : "MW-days";
    }

    private String keys(RowSums.Sum row) {
        String words = keyWords.get().apply(row);
        return words.isEmpty() ? "" : ", " + words;
    }

    private List<Field> shown(Field.Type type) {
        return sums.amounts().stream()
                .filter(field -> field.type() == type && !field.exportOnly())
                .toList();
    }

    private static String name(Field amount) {
        return amount.label().replaceFirst(" \\((\\$|MW)\\)$", "");
    }

    private static Unit unit(Field amount) {
        return amount.type() == Field.Type.USD ? Unit.USD : amount.name().endsWith("mw_days") ? Unit.MW_DAYS : Unit.MW;
    }

    private List<Step> steps(RowSums.Sum row) {
        return sums.amounts().stream()
                .filter(amount -> !amount.exportOnly())
                .map(amount -> Step.total(
                        name(amount), row.resources(), id -> id, id -> sums.part(row, amount, id), unit(amount)))
                .toList();
    }

    private List<Picture> pictures(RowSums.Sum picked) {
        List<RowSums.Sum> peers = rows.get().stream()
                .filter(row -> row.keys().equals(picked.keys()))
                .toList();
        List<Picture> pictures = new ArrayList<>();
        lead().flatMap(lead -> byMonth(picked, lead)).ifPresent(pictures::add);
        sums.amount(RowSums.CHANGE)
                .ifPresent(change -> pictures.add(Picture.changes(
                        "Winners and losers",
                        name(change) + keys(picked) + ", $",
                        peers,
                        picked,
                        row -> row.group().title(),
                        row -> sums.value(row, change))));
        Groups.by(
                        sums.amounts().stream()
                                .filter(amount ->
                                        !amount.exportOnly() && !amount.name().equals(RowSums.CHANGE))
                                .toList(),
                        GroupedTable::unit)
                .entrySet()
                .stream()
                .sorted(comparing(alike -> alike.getKey() != Unit.USD))
                .forEach(alike -> pictures.add(sideBySide(
                        alike.getKey(),
                        alike.getValue().stream().limit(MOST_SERIES).toList(),
                        peers,
                        picked)));
        return pictures;
    }

    private Picture sideBySide(Unit unit, List<Field> amounts, List<RowSums.Sum> peers, RowSums.Sum picked) {
        String symbol = symbol(unit);
        return Picture.ranking(
                unit == Unit.USD ? "Dollars" : symbol,
                "By " + Text.lowered(grouping.title()) + keys(picked) + ", " + symbol,
                peers,
                picked,
                row -> row.group().title(),
                row -> amounts.stream()
                        .mapToDouble(amount -> Math.abs(sums.value(row, amount)))
                        .sum(),
                bars -> IntStream.range(0, amounts.size())
                        .forEach(at -> bars.beside(
                                name(amounts.get(at)),
                                List.of(Hue.ORANGE, Hue.BLUE, Hue.GREY).get(at),
                                row -> sums.value(row, amounts.get(at)))));
    }
}
