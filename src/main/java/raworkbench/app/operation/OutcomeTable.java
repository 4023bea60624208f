package raworkbench.app.operation;

import static java.util.Comparator.comparingDouble;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.study.Explanation;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.core.BadInputException;
import raworkbench.core.Lazy;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.RestsOn;
import raworkbench.core.Step;
import raworkbench.core.Subject;
import raworkbench.core.fleet.Portfolio;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.RowSums;

/** One table of an outcome. Each row can give its steps, its pictures and where it leads, and does so only when asked. */
public final class OutcomeTable<T> {
    private final DetailLevel level;
    private final ResultTable.Builder<T> columns;
    private Supplier<ResultTable> table;
    private List<T> items;
    private Function<T, String> subject = item -> "";
    private Function<T, List<Step>> steps = item -> List.of();
    private final List<Function<T, List<Picture>>> pictures = new ArrayList<>();
    private Function<T, Object> peers = item -> "";
    private Function<T, List<Link>> links = item -> List.of();

    private ToDoubleFunction<T> interest = item -> 0;
    private boolean ranked;
    private UnaryOperator<List<T>> windowRows = rows -> rows;
    private Supplier<Stream<Explanation>> explanations =
            () -> IntStream.range(0, items().size()).mapToObj(this::explanation).distinct();
    private @Nullable Collection<Notice> heard;
    private int start = -1;
    private List<Notice> refusal = List.of();
    private Function<T, List<Subject>> about;
    private String whenEmpty = "No rows";
    private boolean offered = true;
    private @Nullable Grouping always;

    public OutcomeTable(DetailLevel level, List<T> items, ResultTable.Builder<T> columns) {
        this.level = level;
        this.items = items;
        this.columns = columns;
        table = new Lazy<>(() -> columns.from(() -> this.items.stream()));
        about = RowSubjects.of(columns);
    }

    /**
     * A table for commands alone, whose rows may be too many to hold.
     *
     * @param heard fills with the rows' notices as they are read
     */
    public static OutcomeTable<?> streamed(
            DetailLevel level,
            Supplier<ResultTable> rows,
            Supplier<Stream<Explanation>> explanations,
            Collection<Notice> heard) {
        OutcomeTable<Object> streamed = new OutcomeTable<>(level, List.of(), ResultTable.of(level.id()));
        streamed.table = rows;
        streamed.explanations = explanations;
        streamed.heard = heard;
        return streamed.onlyForCommands();
    }

    /** A table that needs more input than the others. If it is refused, the others still stand. */
    public static OutcomeTable<?> unlessRefused(DetailLevel level, Supplier<OutcomeTable<?>> table) {
        try {
            return table.get();
        } catch (BadInputException refused) {
            OutcomeTable<Object> empty = new OutcomeTable<>(level, List.of(), ResultTable.of(level.id()));
            empty.refusal = refused.reasons();
            return empty.whenEmpty(String.valueOf(refused.getMessage()));
        }
    }

    public OutcomeTable<T> explained(Function<T, String> name, Function<T, List<Step>> explain) {
        subject = name;
        steps = explain;
        return this;
    }

    /** Names the figures that each row is made of, where its own columns do not. */
    public OutcomeTable<T> about(Function<T, List<Subject>> parts) {
        about = parts;
        return this;
    }

    /** Ends each row with what it rests on, unless the table says that itself. */
    void mark(Marks marks) {
        if (refusal.isEmpty() && !isStreamed() && columns.cell(RestsOn.COLUMN).isEmpty()) {
            table = new Lazy<>(() -> columns.copy()
                    .restsOn(item -> RestsOn.weakest(about.apply(item), marks::on))
                    .from(() -> items.stream()));
        }
    }

    /** Adds pictures of the picked row, after those that it has. */
    public OutcomeTable<T> pictured(Function<T, List<Picture>> draw) {
        pictures.add(draw);
        return this;
    }

    public OutcomeTable<T> drawn(String title, Function<T, Drawing> draw) {
        return pictured(picked -> List.of(new Picture(title, () -> draw.apply(picked))));
    }

    /** Adds a {@link Picture#ranking} of its own rows. */
    public OutcomeTable<T> ranking(
            String title, String unit, Function<T, String> name, ToDoubleFunction<T> size, Consumer<Bars<T>> series) {
        List<T> rows = items;
        return pictured(picked -> {
            Object group = peers.apply(picked);
            List<T> among =
                    rows.stream().filter(row -> peers.apply(row).equals(group)).toList();
            return List.of(Picture.ranking(title, unit, among, picked, name, size, series));
        });
    }

    /** A row is ranked only among those that share this with it, such as their month. */
    public OutcomeTable<T> among(Function<T, Object> shared) {
        peers = shared;
        return this;
    }

    public OutcomeTable<T> linked(Function<T, List<Link>> lead) {
        links = lead;
        return this;
    }

    /** The window opens on the row for which this is largest. */
    public OutcomeTable<T> openingAt(ToDoubleFunction<T> size) {
        interest = size;
        return this;
    }

    /** The window lists the rows by this size, the largest first. Commands keep the order given. */
    public OutcomeTable<T> largestFirst(ToDoubleFunction<T> size) {
        ranked = true;
        return openingAt(size);
    }

    /** The window lists other rows than a command does. */
    public OutcomeTable<T> inWindow(UnaryOperator<List<T>> rows) {
        windowRows = rows;
        return this;
    }

    /** Gives it the window's rows and order. It must be called before any row is read. */
    public void arrangeForWindow() {
        List<T> given = items;
        Supplier<List<T>> arranged = () -> ranked
                ? windowRows.apply(given).stream()
                        .sorted(comparingDouble(interest).reversed())
                        .toList()
                : windowRows.apply(given);
        // Only a brief reads a table that has no tab.
        items = offered ? arranged.get() : Lazy.list(arranged);
    }

    /** Its rows are of resources, and are always given added up. */
    public OutcomeTable<T> groupedBy(Grouping grouping) {
        always = grouping;
        return this;
    }

    /** Added up by its own grouping if it has one, or else by this. It must have been marked. */
    OutcomeTable<?> grouped(@Nullable Grouping asked, Portfolio portfolio) {
        Grouping grouping = always != null ? always : asked;
        if (grouping == null || !refusal.isEmpty()) {
            return this;
        }
        Supplier<OutcomeTable<RowSums.Sum>> added = () -> new GroupedTable(table(), grouping, portfolio).at(level);
        if (heard != null) {
            return streamed(level, () -> added.get().table(), () -> added.get().explanations(), heard);
        }
        OutcomeTable<RowSums.Sum> grouped = added.get().whenEmpty(whenEmpty);
        grouped.offered = offered;
        return grouped.inWindow(sums -> {
            Set<T> listed = Collections.newSetFromMap(new IdentityHashMap<>());
            listed.addAll(windowRows.apply(items));
            return sums.stream()
                    .filter(sum -> listed.contains(items.get(sum.firstRow())))
                    .toList();
        });
    }

    public OutcomeTable<T> whenEmpty(String words) {
        whenEmpty = words;
        return this;
    }

    public OutcomeTable<T> onlyForCommands() {
        offered = false;
        return this;
    }

    public DetailLevel level() {
        return level;
    }

    public String id() {
        return level.id();
    }

    public String title() {
        return level.title();
    }

    public List<T> items() {
        return items;
    }

    public ResultTable table() {
        return table.get();
    }

    public synchronized int start() {
        if (start < 0) {
            double[] sizes = items.stream().mapToDouble(interest).toArray();
            start = IntStream.range(0, sizes.length)
                    .boxed()
                    .max(comparingDouble(i -> sizes[i]))
                    .orElse(0);
        }
        return start;
    }

    public String whenEmpty() {
        return whenEmpty;
    }

    public boolean isInWindow() {
        return offered;
    }

    /** Why it has no rows, if it was refused. */
    public List<Notice> refusal() {
        return refusal;
    }

    /** For a command that asked for just this level. */
    public OutcomeTable<T> orRefuse() {
        if (!refusal.isEmpty()) {
            throw new BadInputException(refusal, null);
        }
        return this;
    }

    public String subject(int row) {
        return subject.apply(items.get(row));
    }

    public Explanation explanation(int row) {
        return new Explanation(subject.apply(items.get(row)), steps.apply(items.get(row)));
    }

    public List<Picture> pictures(int row) {
        return pictures.stream()
                .flatMap(draw -> draw.apply(items.get(row)).stream())
                .toList();
    }

    /** The documents that its rows lead to, each once. */
    public List<Link.ToFile> documents() {
        Set<String> names = new HashSet<>();
        return items.stream()
                .flatMap(item -> links.apply(item).stream())
                .filter(Link.ToFile.class::isInstance)
                .map(Link.ToFile.class::cast)
                .filter(link -> names.add(link.name()))
                .toList();
    }

    /** Saves each of them, and returns how many there were. */
    public int saveDocuments(Path folder) {
        List<Link.ToFile> documents = documents();
        Set<String> taken = new HashSet<>();
        Output.makeFolder(folder);
        for (Link.ToFile link : documents) {
            // IDs are users' text, and two may differ only in what a file name cannot hold.
            String safe = link.name().replaceAll("[^\\w-]+", "-");
            link.writer()
                    .accept(folder.resolve(
                            (taken.add(safe.toLowerCase(Locale.ROOT)) ? safe : safe + "." + documents.indexOf(link))
                                    + "." + link.extensions().get(0)));
        }
        return documents.size();
    }

    public Stream<Explanation> explanations() {
        return explanations.get();
    }

    public boolean isStreamed() {
        return heard != null;
    }

    /** The notices of the rows that have been streamed so far. */
    public Collection<Notice> heard() {
        return heard == null ? List.of() : heard;
    }

    public List<Link> links(int row) {
        return links.apply(items.get(row));
    }

    /** Its table with only so many rows: those that the window would open on first, or else the first. */
    ResultTable leading(int most) {
        double[] sizes = items.stream().mapToDouble(interest).toArray();
        List<List<@Nullable Object>> rows = table().rows().get().toList();
        return new ResultTable(
                table().name(),
                table().fields(),
                () -> IntStream.range(0, sizes.length)
                        .boxed()
                        .sorted(comparingDouble(row -> -sizes[row]))
                        .limit(most)
                        .map(rows::get));
    }
}
