package raworkbench.input.later;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.input.record.RecordTable;

/** Puts rows into words, so that two that differ never read the same. */
record Wording<T>(RecordTable<T> table, Overlap<T> rule) {
    static <T> Wording<T> of(RecordTable<T> table) {
        return new Wording<>(table, Overlap.of(table).orElseGet(() -> new KeyOverlap<>(table)));
    }

    /** What some rows say. Where a table has no words of its own, or the others would read the same, it gives the cells in which they differ. */
    String said(List<T> rows, List<T> others) {
        String brief = brief(rows);
        if (rows.isEmpty() || others.isEmpty() || (!(rule instanceof KeyOverlap) && !brief.equals(brief(others)))) {
            return brief;
        }
        List<String> labels =
                table.labelNames(Stream.concat(rows.stream(), others.stream()).toList());
        List<String> names = table.writtenColumns(labels);
        String differing = IntStream.range(0, names.size())
                .filter(at -> !column(rows, labels, at).equals(column(others, labels, at)))
                .mapToObj(at -> names.get(at) + " " + String.join(" and ", column(rows, labels, at)))
                .collect(joining(", "));
        return differing.isEmpty() ? brief : rule instanceof KeyOverlap ? differing : brief + ", " + differing;
    }

    private List<String> column(List<T> rows, List<String> labels, int at) {
        return rows.stream()
                .map(row -> table.texts(row, labels).get(at))
                .map(cell -> cell.isEmpty() ? "blank" : cell)
                .distinct()
                .toList();
    }

    private String brief(List<T> rows) {
        return rows.stream()
                .map(rule::said)
                .map(said -> said.isEmpty() ? "given" : said)
                .collect(joining("; "));
    }
}
