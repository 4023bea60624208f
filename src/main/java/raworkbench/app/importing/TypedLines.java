package raworkbench.app.importing;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.app.cases.Cases;
import raworkbench.app.cases.OpenedCase;
import raworkbench.core.Answers;
import raworkbench.core.Progress;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.ImportReader;
import raworkbench.input.catalog.Tables;
import raworkbench.input.record.Source;
import raworkbench.store.StoredImport;
import raworkbench.table.Problem;
import raworkbench.table.Problems;
import raworkbench.table.ProblemsException;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.out.Format;
import raworkbench.table.out.ResultTable;

/** Statement lines typed into the window. They are kept as one more import, so they are checked and exported like any other. */
public final class TypedLines {
    static final String SOURCE = OpenedCase.TYPED;

    private TypedLines() {}

    /** The statement table's columns, in which {@link #parse} takes its cells. */
    public static List<String> columns() {
        return Tables.STATEMENT.writtenColumns();
    }

    /** Throws {@link IllegalArgumentException} with what is wrong. */
    public static StatementLine parse(List<String> cells) {
        Problems problems = new Problems();
        ResultTable typed = new ResultTable(
                "statement", Tables.STATEMENT.write(List.of()).fields(), () -> Stream.of(new ArrayList<>(cells)));
        try {
            List<Source> read = new ImportReader(Map.of(), Limits.STANDARD, problems, Progress.NONE)
                    .read(List.of(input(typed)), (position, rules) -> Answers.NONE);
            problems.refuseIfAny();
            return read.get(0).data().resolved(Tables.STATEMENT, problems).stream()
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("Fill in the line."));
        } catch (ProblemsException refused) {
            Problem first = refused.problems().get(0);
            throw new IllegalArgumentException(
                    first.column().isEmpty() ? first.what() : first.column() + ": " + first.ofCell(), refused);
        }
    }

    /** Adds a line, in place of any typed before for the same thing and version. */
    public static OpenedCase add(Cases cases, OpenedCase opened, StatementLine line, Progress progress) {
        List<StatementLine> lines = new ArrayList<>(opened.typedLines());
        lines.removeIf(old -> old.key().equals(line.key()) && old.version().equals(line.version()));
        lines.add(line);
        return new ImportFiles(cases, opened.stored().name(), progress)
                .replace(input(Tables.STATEMENT.write(lines)), SOURCE);
    }

    public static OpenedCase remove(Cases cases, OpenedCase opened, StatementLine line, Progress progress) {
        List<StatementLine> kept = opened.typedLines().stream()
                .filter(other -> !other.equals(line))
                .toList();
        ImportFiles importing = new ImportFiles(cases, opened.stored().name(), progress);
        if (!kept.isEmpty()) {
            return importing.replace(input(Tables.STATEMENT.write(kept)), SOURCE);
        }
        importing.remove(opened.imports().stream().filter(TypedLines::isTyped).toList());
        return OpenedCase.open(cases, opened.stored(), Progress.NONE);
    }

    /** The typed line behind one that was checked, if it was typed. The check may have taken a combined line as a total. */
    public static Optional<StatementLine> behind(StatementLine checked, OpenedCase opened) {
        return opened.typedLines().stream()
                .filter(typed -> typed.equals(checked)
                        || (typed.key().coversAllProducts()
                                && checked.key().coversAllProducts()
                                && typed.ofProduct(checked.key().product()).equals(checked)))
                .findFirst();
    }

    public static boolean isTyped(StoredImport stored) {
        return stored.source().equals(SOURCE);
    }

    private static Input input(ResultTable table) {
        byte[] bytes = Format.separated(table, ',').getBytes(UTF_8);
        return new Input(SOURCE, List.of(new Input.Entry(SOURCE, () -> new ByteArrayInputStream(bytes), null)), false);
    }
}
