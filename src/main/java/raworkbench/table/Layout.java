package raworkbench.table;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * The header by which a table is recognised.
 *
 * @param lacking given the columns that a header has, what it still needs
 * @param firstCell for a table with a column per time, the pattern of its first cell
 * @param foreign whether someone else publishes it, so that columns we do not use are no surprise
 *
 * @param results the columns that a command writes beside these, when its output can be read back as this table
 */
public record Layout(
        String name,
        List<Column> columns,
        Function<Set<Column>, List<String>> lacking,
        @Nullable Pattern firstCell,
        boolean foreign,
        List<String> results,
        OtherColumns others) {
    /** What becomes of a header's other columns. */
    public enum OtherColumns {
        UNUSED,
        /** They are kept, as {@link Labels}. */
        LABELS,
        /** More than one shows that it is some other table. */
        AT_MOST_ONE
    }

    public boolean takesLabels() {
        return others == OtherColumns.LABELS;
    }

    public Layout withOneOtherAtMost() {
        return new Layout(name, columns, lacking, firstCell, foreign, results, OtherColumns.AT_MOST_ONE);
    }

    /** A table with these columns, all of them required but the optional ones. */
    public static Layout of(String name, List<Column> columns, Column... optional) {
        Set<Column> spare = Set.of(optional);
        return new Layout(
                name,
                columns,
                found -> columns.stream()
                        .filter(column -> !spare.contains(column) && !found.contains(column))
                        .map(Column::name)
                        .toList(),
                null,
                false,
                List.of(),
                OtherColumns.UNUSED);
    }

    public static Layout wide(String name, Pattern firstCell) {
        return new Layout(name, List.of(), found -> List.of(), firstCell, true, List.of(), OtherColumns.UNUSED);
    }

    /** Also requires what the words describe. */
    public Layout needing(String words, Predicate<Set<Column>> met) {
        return new Layout(
                name,
                columns,
                found -> met.test(found)
                        ? lacking.apply(found)
                        : Stream.concat(lacking.apply(found).stream(), Stream.of(words))
                                .toList(),
                firstCell,
                foreign,
                results,
                others);
    }

    public Layout published() {
        return new Layout(name, columns, lacking, firstCell, true, results, others);
    }

    public Layout withResults(String... names) {
        return new Layout(name, columns, lacking, firstCell, foreign, List.of(names), others);
    }

    public Layout takingLabels() {
        return new Layout(name, columns, lacking, firstCell, foreign, results, OtherColumns.LABELS);
    }

    /** Whether a header that has these other columns would lack less with this one. */
    public boolean needs(Column column, Set<Column> others) {
        Set<Column> without =
                others.stream().filter(other -> !other.equals(column)).collect(Collectors.toSet());
        Set<Column> with = Stream.concat(without.stream(), Stream.of(column)).collect(Collectors.toSet());
        return lacking.apply(with).size() < lacking.apply(without).size();
    }

    public List<String> names() {
        return columns.stream().map(Column::name).toList();
    }
}
