package raworkbench.app.correction;

import java.time.Instant;
import java.time.YearMonth;
import java.util.Collections;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Pacific;
import raworkbench.core.Progress;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.fleet.Resource;
import raworkbench.core.fleet.ResourceLabel;
import raworkbench.core.fleet.Showing;
import raworkbench.core.fleet.Substitution;
import raworkbench.core.fleet.Waiver;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.TableReader;
import raworkbench.table.Column;
import raworkbench.table.HeaderSearch;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;

/**
 * A table whose records the user can add, change and delete.
 *
 * @param noun what one record is called
 * @param alike whether two records of one resource could be the same thing in other words
 * @param exclusive whether two records of one resource cannot both count in full, even under different keys
 * @param touches whether a record bears on a month
 */
public record Correctable<T>(
        RecordTable<T> table,
        String noun,
        BiPredicate<T, T> alike,
        BiPredicate<T, T> exclusive,
        BiPredicate<T, YearMonth> touches) {
    public static final Correctable<Resource> RESOURCES = new Correctable<>(
            Tables.RESOURCES, "resource", (one, other) -> true, (one, other) -> false, (resource, month) -> true);
    public static final Correctable<Showing> SHOWINGS = new Correctable<>(
            Tables.SHOWINGS,
            "showing",
            (one, other) -> one.capacity() == other.capacity()
                    && !one.start().isAfter(other.end())
                    && !other.start().isAfter(one.end()),
            (one, other) -> false,
            Showing::touches);
    public static final Correctable<Outage> OUTAGES = new Correctable<>(
            Tables.OUTAGES,
            "outage",
            Correctable::overlap,
            (one, other) -> !one.outageId().isEmpty() && one.outageId().equals(other.outageId()) && overlap(one, other),
            (outage, month) -> outage.overlaps(Pacific.startOf(month), Pacific.endOf(month)));
    public static final Correctable<Substitution> SUBSTITUTIONS = new Correctable<>(
            Tables.SUBSTITUTIONS,
            "substitution",
            (one, other) -> one.capacity() == other.capacity() && one.overlaps(other.start(), other.end()),
            (one, other) -> false,
            Substitution::touches);
    public static final Correctable<Waiver> WAIVERS = new Correctable<>(
            Tables.WAIVERS,
            "waiver",
            Waiver::equals,
            (one, other) -> false,
            (waiver, month) -> YearMonth.from(waiver.date()).equals(month));
    public static final Correctable<MadeUpBids> MADE_UP_BIDS = new Correctable<>(
            MadeUpBids.declare(),
            "way of bidding",
            (one, other) -> one.month().equals(other.month()),
            (one, other) -> false,
            (bids, month) -> bids.month().equals(month));

    public static final Correctable<StatementLine> STATEMENT = new Correctable<>(
            Tables.STATEMENT,
            "statement line",
            StatementLine::equals,
            (one, other) -> false,
            (line, month) -> line.key().month().equals(month));

    public static final Correctable<ResourceLabel> LABELS = new Correctable<>(
            Tables.LABELS,
            "label",
            (one, other) -> one.label().equals(other.label()),
            (one, other) -> false,
            (label, month) -> true);

    /** Those of a resource's own records. */
    public static final List<Correctable<?>> RECORDS =
            List.of(RESOURCES, SHOWINGS, OUTAGES, SUBSTITUTIONS, WAIVERS, MADE_UP_BIDS, LABELS);

    public static final List<Correctable<?>> ALL = Stream.<Correctable<?>>concat(RECORDS.stream(), Stream.of(STATEMENT))
            .toList();

    public static Correctable<?> named(String table) {
        return ALL.stream()
                .filter(each -> each.name().equals(table))
                .findFirst()
                .orElseThrow(() -> new BadInputException("The " + table + " table cannot be corrected."));
    }

    private static boolean overlap(Outage one, Outage other) {
        return one.overlaps(other.start(), Objects.requireNonNullElse(other.end(), Instant.MAX));
    }

    public List<Column> columns() {
        return table.columns();
    }

    public boolean requires(Column column) {
        return table.layout().lacking().apply(Set.of()).contains(column.name());
    }

    /** The warnings that a file with this row would get. Throws {@link ProblemsException} if a cell is bad. */
    public List<String> check(Map<String, String> cells) {
        Problems problems = new Problems();
        readTyped(cells, problems);
        return problems.notices().stream()
                .map(notice -> Text.capitalized(notice.about(Subject.ALL).textWithAdvice()))
                .toList();
    }

    public String name() {
        return table.layout().name();
    }

    /** A record's filled cells, as a clean file holds them. */
    public Map<String, String> cells(T value) {
        Map<String, String> cells = new LinkedHashMap<>();
        List<String> labels = table.labelNames(List.of(value));
        Iterator<String> texts = table.texts(value, labels).iterator();
        table.writtenColumns(labels).forEach(column -> cells.put(column, texts.next()));
        cells.values().removeIf(String::isEmpty);
        return Collections.unmodifiableMap(cells);
    }

    /** Reads typed cells as a row of a user's file. Throws {@link ProblemsException} if any is bad. */
    public T readTyped(Map<String, String> cells, Problems problems) {
        T value = read(cells, problems);
        Problems.refuseIfUnanswered(problems.notices());
        return value;
    }

    /** Reads cells that {@link #cells} wrote, whose questions were settled when they were typed. Null if there are none. */
    @Nullable
    T readStored(Map<String, String> cells) {
        return cells.isEmpty() ? null : read(cells, new Problems());
    }

    private T read(Map<String, String> cells, Problems problems) {
        List<String> header = table.writtenColumns(List.copyOf(labels(cells).keySet()));
        Sheet sheet = new OneRow(
                header,
                header.stream()
                        .map(column -> Cells.trimmed(cells.getOrDefault(column, "")))
                        .toList());
        Dataset read = new Dataset();
        table.read(
                HeaderSearch.nearest(sheet, List.of(table.layout())).orElseThrow(),
                new TableReader.Context(read, problems, Progress.NONE, false));
        problems.refuseIfAny();
        return read.rows(table).stream()
                .findFirst()
                .orElseThrow(() -> new BadInputException("Fill in the " + noun + "."))
                .value();
    }

    /** Those of a record's cells that are its labels. */
    public Map<String, String> labels(Map<String, String> cells) {
        Map<String, String> labels = new TreeMap<>(table.layout().takesLabels() ? cells : Map.of());
        table.writtenColumns().forEach(labels::remove);
        return labels;
    }

    boolean haveOneKey(T one, T other) {
        return table.key(one) != null && Objects.equals(table.key(one), table.key(other));
    }

    /** Compares the written cells, so that an outage is the same whichever daily report repeats it. */
    boolean areEqual(T one, T other) {
        return alike.test(one, other) && table.texts(one).equals(table.texts(other));
    }

    private record OneRow(List<String> header, List<String> cells) implements Sheet {
        @Override
        public Place.Origin origin() {
            return new Place.Origin("The typed record", "");
        }

        /** Its numbers have a decimal point, as a comma-separated file's have. */
        @Override
        public char delimiter() {
            return ',';
        }

        @Override
        public void read(LineReader reader) {
            Place place = new Place(origin(), 1);
            cells.forEach(cell -> Cells.checkLength(place, cell));
            if (reader.accept(place, header)) {
                reader.accept(place, cells);
            }
        }
    }
}
