package raworkbench.input.record;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.table.Column;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Table;

/**
 * Declares a table: first its columns, each with the cell that a record writes there, and last how a row is read.
 * What is written must read back as the same record, because the store keeps records as rows of text.
 */
public final class Declaration<T> {
    /** Reads a whole file's records into the context, for a table whose rows cannot be read one at a time. */
    @FunctionalInterface
    public interface FileReader<T> {
        /** Returns the number of rows. */
        long read(RecordTable<T> into, Table table, TableReader.Context context);
    }

    /** Chooses the records that count from the rows of all files. */
    @FunctionalInterface
    public interface Resolver<T> {
        List<T> resolve(List<Located<T>> rows, Problems problems);
    }

    final Map<Column, Function<T, @Nullable Object>> written = new LinkedHashMap<>();
    final Set<Column> notInTemplate = new HashSet<>();
    Predicate<Row> skipped = row -> false;

    @Nullable
    Resolver<T> resolver;

    String advice = "";
    Function<List<T>, List<Notice>> questions = values -> List.of();

    Function<T, Map<String, String>> labels = value -> Map.of();
    private final String name;
    private final List<Column> unwritten = new ArrayList<>();
    private final List<Column> optional = new ArrayList<>();
    private Function<Layout, Layout> refinements = layout -> layout;

    public Declaration(String name) {
        this.name = name;
    }

    public Column text(String column, Function<T, @Nullable Object> cell, String... aliases) {
        return add(Column.text(column, aliases), cell);
    }

    public Column number(String column, Function<T, @Nullable Object> cell, String... aliases) {
        return add(Column.number(column, aliases), cell);
    }

    public Column date(String column, Function<T, @Nullable Object> cell, String... aliases) {
        return add(Column.date(column, aliases), cell);
    }

    public Column add(Column column, Function<T, @Nullable Object> cell) {
        written.put(column, cell);
        return column;
    }

    /** Adds a column of MW that the record holds in millionths. */
    public Column mw(Column column, Function<T, @Nullable Long> millionths) {
        return add(
                column,
                value -> Optional.ofNullable(millionths.apply(value))
                        .map(Mw::decimal)
                        .orElse(null));
    }

    /** Adds an optional column that says yes or is blank. */
    public Column flag(String column, Predicate<T> isSet, String... aliases) {
        return optional(text(column, value -> isSet.test(value) ? Boolean.TRUE : null, aliases))
                .offeringYesOrNo();
    }

    /** Adds a time that a file may give in Pacific time or in GMT. It is written in Pacific time. */
    public void time(TimeColumn time, Function<T, @Nullable Object> cell) {
        optional(add(time.pacific(), cell));
        alsoReads(time.gmt());
        needs(time.pacific().name(), time::isAmong);
    }

    public Column optional(Column column) {
        optional.add(column);
        return column;
    }

    /** Adds optional columns that a file may have, but that are never written. */
    public void alsoReads(Column... columns) {
        unwritten.addAll(List.of(columns));
        optional.addAll(List.of(columns));
    }

    /** Lets a file's other columns be labels. They are written after the declared columns. */
    public void labels(Function<T, Map<String, String>> ofRecord) {
        labels = ofRecord;
        refinements = refinements.andThen(Layout::takingLabels);
    }

    /** Leaves a column out of the blank template, because only the program fills it. */
    public void leaveOutOfTemplate(Column column) {
        notInTemplate.add(column);
    }

    /** A header must also pass this test. The words tell the user what it lacks. */
    public void needs(String words, Predicate<Set<Column>> met) {
        refinements = refinements.andThen(layout -> layout.needing(words, met));
    }

    public void needsOneOf(Column... some) {
        needs(
                "one of " + Text.some(List.of(some), some.length),
                found -> Arrays.stream(some).anyMatch(found::contains));
    }

    /** Names the columns that a command writes beside these, so that its output can be read back. */
    public void results(String... names) {
        refinements = refinements.andThen(layout -> layout.withResults(names));
    }

    /** Marks a layout that someone else publishes. It has no template, and columns that are not used are not asked about. */
    public void published() {
        refinements = refinements.andThen(Layout::published);
    }

    /** For a table whose few columns many others have too. A header with two or more other columns is not taken for it. */
    public void hasOneOtherColumnAtMost() {
        refinements = refinements.andThen(Layout::withOneOtherAtMost);
    }

    /** Leaves out the rows that hold nothing to read. */
    public void skip(Predicate<Row> rows) {
        skipped = rows;
    }

    /** Sets the sentence that tells the user what to do when two rows disagree. */
    public void adviseOnConflict(String sentence) {
        advice = " " + sentence;
    }

    /** Sets what to ask about the records of all files together. */
    public void ask(Function<List<T>, List<Notice>> about) {
        questions = about;
    }

    /** Replaces the usual check of keys, for a table whose rows repeat or complete each other. */
    public void resolveBy(Resolver<T> rule) {
        resolver = rule;
    }

    /**
     * Ends the declaration.
     *
     * @param owner the resource, or whatever else the store groups the records by
     * @param key what identifies a record, so that two rows with one key must agree; null where rows add up
     */
    public RecordTable<T> table(Function<T, String> owner, Function<T, @Nullable Object> key, Function<Row, T> parser) {
        return tableOfFiles(owner, key, (into, table, context) -> into.readRows(table, context, parser));
    }

    /** Ends the declaration of a table that has no key. */
    public RecordTable<T> table(Function<T, String> owner, Function<Row, T> parser) {
        return table(owner, value -> null, parser);
    }

    /** Ends the declaration of a table whose rows depend on the rest of their file, such as its title or the rows before. */
    public RecordTable<T> tableOfFiles(
            Function<T, String> owner, Function<T, @Nullable Object> key, FileReader<T> reader) {
        List<Column> columns =
                Stream.concat(written.keySet().stream(), unwritten.stream()).toList();
        RecordTable.Declared<T> declared = new RecordTable.Declared<>(
                this, refinements.apply(Layout.of(name, columns, optional.toArray(Column[]::new))), owner, key, reader);
        return new RecordTable<>(name, () -> declared);
    }
}
