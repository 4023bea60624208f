package raworkbench.input.later;

import static java.util.stream.Collectors.joining;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.core.Money;
import raworkbench.input.record.RecordTable;

/** Puts rows into words, so that two that differ never read the same. */
record Wording<T>(RecordTable<T> table, Overlap<T> rule) {
    static <T> Wording<T> of(RecordTable<T> table) {
        return new Wording<>(table, Overlap.of(table).orElseGet(() -> new KeyOverlap<>(table)));
    }

    /** What some rows say. Of one row against another, or where both would read the same, it gives the cells that differ. */
    String said(List<T> rows, List<T> others) {
        String brief = brief(rows);
        boolean byCells =
                rule instanceof KeyOverlap || (rule instanceof OutageOverlap && rows.size() == 1 && others.size() == 1);
        if (rows.isEmpty() || others.isEmpty() || (!byCells && !brief.equals(brief(others)))) {
            return brief;
        }
        List<String> labels =
                table.labelNames(Stream.concat(rows.stream(), others.stream()).toList());
        List<String> names = table.writtenColumns(labels);
        String differing = IntStream.range(0, names.size())
                .filter(at -> !column(rows, labels, at).equals(column(others, labels, at)))
                .mapToObj(at -> cell(names.get(at), String.join(" and ", column(rows, labels, at))))
                .collect(joining(", "));
        return differing.isEmpty() ? brief : byCells ? differing : brief + ", " + differing;
    }

    /** What a row said, in full if that tells it from the others. */
    String whole(T row, List<T> others) {
        return brief(List.of(row)).equals(brief(others)) || rule instanceof KeyOverlap
                ? said(List.of(row), others)
                : brief(List.of(row));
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

    /** A cell with its column's name, and any unit moved from the name to the figure. */
    static String cell(String column, String text) {
        String name = column.replaceFirst("_(usd|mw)$", "").replace('_', ' ');
        if (!text.matches("-?\\d+(\\.\\d+)?")) {
            return name + " " + text;
        }
        return name + " "
                + (column.endsWith("_usd")
                        ? Money.of(Double.parseDouble(text))
                        : column.endsWith("_mw") ? text + " MW" : text);
    }
}
