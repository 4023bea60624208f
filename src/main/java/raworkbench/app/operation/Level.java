package raworkbench.app.operation;

import static java.util.Comparator.comparingDouble;

import java.util.List;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import raworkbench.app.Explanation;
import raworkbench.core.BadInputException;
import raworkbench.core.Step;
import raworkbench.table.out.ResultTable;

/** One table of an outcome. Each row can give its steps, its pictures and where it leads, and does so only when asked. */
public final class Level<T> {
    private final String id;
    private final String title;
    private final List<T> items;
    private final ResultTable table;
    private Function<T, String> subject = item -> "";
    private Function<T, List<Step>> steps = item -> List.of();
    private Function<T, List<Picture>> pictures = item -> List.of();
    private Function<T, List<Link>> links = item -> List.of();
    private Set<String> hidden = Set.of();
    private int start;
    private String refusal = "";
    private String whenEmpty = "No rows";
    private boolean inWindow = true;

    /** {@code id} is its value of {@code --by}. */
    public Level(String id, String title, List<T> items, ResultTable.Builder<T> columns) {
        this.id = id;
        this.title = title;
        this.items = items;
        table = columns.from(items::stream);
    }

    /** A level that needs more input than the others. If it is refused, the others still stand. */
    public static Level<?> unlessRefused(String id, String title, Supplier<Level<?>> level) {
        try {
            return level.get();
        } catch (BadInputException refused) {
            Level<Object> empty = new Level<>(id, title, List.of(), ResultTable.of(id));
            empty.refusal = String.valueOf(refused.getMessage());
            return empty.whenEmpty(empty.refusal);
        }
    }

    public Level<T> explained(Function<T, String> name, Function<T, List<Step>> explain) {
        subject = name;
        steps = explain;
        return this;
    }

    public Level<T> pictured(Function<T, List<Picture>> draw) {
        pictures = draw;
        return this;
    }

    public Level<T> linked(Function<T, List<Link>> lead) {
        links = lead;
        return this;
    }

    /** Columns that are exported, but that the window has no need to show. */
    public Level<T> hiding(String... columns) {
        hidden = Set.of(columns);
        return this;
    }

    /** The window opens on the row for which this is largest. */
    public Level<T> openingAt(ToDoubleFunction<T> interest) {
        start = IntStream.range(0, items.size())
                .boxed()
                .max(comparingDouble(i -> interest.applyAsDouble(items.get(i))))
                .orElse(0);
        return this;
    }

    public Level<T> whenEmpty(String words) {
        whenEmpty = words;
        return this;
    }

    public Level<T> onlyForCommands() {
        inWindow = false;
        return this;
    }

    public String id() {
        return id;
    }

    public String title() {
        return title;
    }

    public List<T> items() {
        return items;
    }

    public ResultTable table() {
        return table;
    }

    public Set<String> hidden() {
        return hidden;
    }

    public int start() {
        return start;
    }

    public String whenEmpty() {
        return whenEmpty;
    }

    public boolean isInWindow() {
        return inWindow;
    }

    /** For a command that asked for just this level. */
    public Level<T> orRefuse() {
        if (!refusal.isEmpty()) {
            throw new BadInputException(refusal);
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
        return pictures.apply(items.get(row));
    }

    public List<Link> links(int row) {
        return links.apply(items.get(row));
    }
}
