package raworkbench.input;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import raworkbench.core.BadInputException;
import raworkbench.core.NoticeKind;
import raworkbench.core.Remedy;
import raworkbench.core.Text;
import raworkbench.core.statement.Reversals;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Dataset;
import raworkbench.input.record.Located;
import raworkbench.input.record.RecordTable;
import raworkbench.input.record.ReplacedRow;
import raworkbench.table.Problems;
import raworkbench.table.cell.Place;

/** The records of the tables that calculations take as plain lists, with repeated rows removed. */
public final class Records {
    public static final Records NONE = new Records(new Dataset(), id -> "", new Problems());

    private final Map<RecordTable<?>, List<?>> rows = new HashMap<>();

    private final List<ReplacedRow> replaced;
    private final Set<StatementLine> typed;

    /** {@code coordinators} gives a resource's scheduling coordinator, or nothing if it is not known. */
    Records(Dataset data, UnaryOperator<String> coordinators, Problems problems) {
        replaced = List.copyOf(data.replaced());
        data.tables().stream()
                .filter(Tables::isList)
                .forEach(table -> rows.put(table, List.copyOf(data.resolved(table, problems))));
        typed = data.rows(Tables.STATEMENT).stream()
                .filter(row -> row.place().origin().equals(Place.Origin.TYPED))
                .map(Located::value)
                .collect(Collectors.toSet());
        List<StatementLine> lines = new Reversals(typed, coordinators, problems::ask).addedTo(of(Tables.STATEMENT));
        lines.stream()
                .filter(StatementLine::reversed)
                .forEach(line -> problems.notice(
                        NoticeKind.REVERSED_LINES.about(line.key().subject(), Text.lowered(line.whyReversed()))));
        rows.put(Tables.STATEMENT, lines);
    }

    @SuppressWarnings("unchecked") // Each list was put under the table that made it.
    public <T> List<T> of(RecordTable<T> table) {
        return (List<T>) rows.getOrDefault(table, List.of());
    }

    /** Refuses, naming the table and its columns, if it has no rows. */
    public <T> List<T> required(RecordTable<T> table) {
        if (of(table).isEmpty()) {
            throw new BadInputException(NoticeKind.MISSING_TABLE
                    .of("This needs the " + table.layout().name() + " table, with at least "
                            + String.join(", ", table.layout().lacking().apply(Set.of())) + ".")
                    .offering(new Remedy.GiveTable(table.layout().name())));
        }
        return of(table);
    }

    /** The rows of any table that later files have replaced, the oldest first. */
    public List<ReplacedRow> replaced() {
        return replaced;
    }

    /** The statement's lines that were typed one by one. */
    public Set<StatementLine> typedLines() {
        return typed;
    }
}
