package raworkbench.input.later;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.input.record.RecordTable;
import raworkbench.table.Column;

/** In a table with one row for each key, the thing is that key. */
record KeyOverlap<T>(RecordTable<T> table) implements Overlap<T> {
    /** The optional columns that tell rows apart. */
    private static final Set<String> TELLING =
            Set.of("product", "version", "market", "hour_ending", "interval", "time", "from", "to");

    @Override
    public @Nullable Object thing(T row) {
        return table.key(row);
    }

    @Override
    public String key(T row) {
        return cells(row, true)
                .map(Map.Entry::getValue)
                .filter(cell -> !cell.equals(table.owner(row)))
                .collect(joining(", "));
    }

    @Override
    public String said(T row) {
        return cells(row, false)
                .map(cell -> Wording.cell(cell.getKey(), cell.getValue()))
                .collect(joining(", "));
    }

    private Stream<Map.Entry<String, String>> cells(T row, boolean ofKey) {
        List<String> required = table.layout().lacking().apply(Set.of());
        List<Column> columns = table.columns();
        List<String> texts = table.texts(row);
        Predicate<Column> tells = column -> TELLING.contains(column.name())
                || (required.contains(column.name())
                        && !column.isNumber()
                        && !column.name().equals("value"));
        return IntStream.range(0, texts.size())
                .filter(at -> !texts.get(at).isEmpty() && tells.test(columns.get(at)) == ofKey)
                .mapToObj(at -> Map.entry(columns.get(at).name(), texts.get(at)));
    }

    @Override
    public boolean agree(List<T> earlier, List<T> later) {
        return Set.copyOf(earlier).equals(Set.copyOf(later));
    }

    @Override
    public boolean mayAddUp() {
        return false;
    }

    @Override
    public Optional<LocalDate> lastDay(T row) {
        return cells(row, true)
                .map(Map.Entry::getValue)
                .filter(cell -> cell.matches("\\d{4}-\\d\\d(-\\d\\d.*)?"))
                .map(cell -> LocalDate.parse((cell + "-01").substring(0, "2026-01-01".length())))
                .max(LocalDate::compareTo);
    }
}
