package raworkbench.input.later;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toSet;

import java.time.Instant;
import java.time.LocalDate;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.table.FilePart;
import raworkbench.table.cell.Place;

/**
 * An earlier file's outage or showing that lies in the span of a later export, which lacks it. It may have been
 * withdrawn, or the export may be of other resources, so it counts until the user drops it.
 *
 * @param outside the parts of the row that lie outside that span
 */
public record LackedRow<T>(RecordTable<T> table, Located<T> row, List<T> outside, Place.Origin lackedBy) {
    /** Those that these files lack, in settled data. */
    public static List<LackedRow<?>> in(Dataset data, Set<String> newFiles) {
        Map<Located<?>, LackedRow<?>> found = new LinkedHashMap<>();
        Set<String> earlier = new HashSet<>();
        for (FilePart part : data.parts()) {
            String file = part.origin().file();
            if (newFiles.contains(file) && !earlier.contains(file)) {
                Stream.concat(outages(data, part.origin(), earlier), showings(data, part.origin(), earlier))
                        .forEach(each -> found.putIfAbsent(each.row(), each));
            }
            earlier.add(file);
        }
        return List.copyOf(found.values());
    }

    private static <T> List<T> rowsOf(RecordTable<T> table, Dataset data, Place.Origin file) {
        return rowsOf(table, data, Set.of(file.file())).map(Located::value).toList();
    }

    private static <T> Stream<Located<T>> rowsOf(RecordTable<T> table, Dataset data, Set<String> files) {
        return data.rows(table).stream()
                .filter(row -> files.contains(row.place().origin().file()));
    }

    private static Stream<LackedRow<?>> outages(Dataset data, Place.Origin file, Set<String> earlier) {
        List<Outage> own = rowsOf(Tables.OUTAGES, data, file);
        if (own.isEmpty()) {
            return Stream.empty();
        }
        OutageOverlap rule = new OutageOverlap();
        Set<Object> listed = own.stream().map(rule::thing).collect(toSet());
        Instant from = own.stream().map(Outage::start).min(Instant::compareTo).orElseThrow();
        Instant to = own.stream()
                .map(row -> Objects.requireNonNullElse(row.end(), row.start()))
                .max(Instant::compareTo)
                .orElseThrow();
        return rowsOf(Tables.OUTAGES, data, earlier)
                .filter(row -> row.value().overlaps(from, to) && !listed.contains(rule.thing(row.value())))
                .map(row -> new LackedRow<>(Tables.OUTAGES, row, List.of(), file));
    }

    private static Stream<LackedRow<?>> showings(Dataset data, Place.Origin file, Set<String> earlier) {
        List<Showing> own = rowsOf(Tables.SHOWINGS, data, file);
        if (own.isEmpty()) {
            return Stream.empty();
        }
        ShowingOverlap rule = new ShowingOverlap();
        Map<Object, List<Showing>> listed =
                own.stream().sorted(comparing(Showing::start)).collect(groupingBy(rule::thing));
        List<Showing> span = List.of(own.get(0)
                .part(
                        own.stream()
                                .map(Showing::start)
                                .min(LocalDate::compareTo)
                                .orElseThrow(),
                        own.stream().map(Showing::end).max(LocalDate::compareTo).orElseThrow(),
                        0));
        BiPredicate<Showing, List<Showing>> misses =
                (row, others) -> ShowingOverlap.outside(row, others).equals(List.of(row));
        return rowsOf(Tables.SHOWINGS, data, earlier)
                .filter(row -> !misses.test(row.value(), span)
                        && misses.test(row.value(), listed.getOrDefault(rule.thing(row.value()), List.of())))
                .map(row -> new LackedRow<>(Tables.SHOWINGS, row, ShowingOverlap.outside(row.value(), span), file));
    }

    public String resourceId() {
        return table.owner(row.value());
    }

    public String words() {
        Overlap<T> rule = Wording.of(table).rule();
        return resourceId() + ", " + (table.equals(Tables.OUTAGES) ? "outage " : "showing, ") + rule.key(row.value())
                + ": " + rule.said(row.value()) + " (in " + row.place().origin().fileName() + ", not in "
                + lackedBy.fileName() + ")";
    }
}
