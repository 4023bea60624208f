package raworkbench.app.cases;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayInputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.statement.StatementLine;
import raworkbench.input.ImportReader;
import raworkbench.input.Source;
import raworkbench.input.Tables;
import raworkbench.store.StoredImport;
import raworkbench.table.Problems;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.out.Format;
import raworkbench.table.out.ResultTable;

/** Statement lines typed into the window. They are kept as one more import, so they are checked and exported like any other. */
public final class TypedLines {
    static final String SOURCE = "typed statement lines";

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
                    .read(List.of(input(typed)), (position, rules) -> false);
            problems.refuseIfAny();
            return read.get(0).data().resolved(Tables.STATEMENT, problems).stream()
                    .findFirst()
                    .orElseThrow(() -> new IllegalArgumentException("Fill in the line."));
        } catch (BadInputException refused) {
            throw new IllegalArgumentException(
                    String.valueOf(refused.getMessage())
                            .lines()
                            .findFirst()
                            .orElse("")
                            .replaceFirst("^.*?, column ", ""),
                    refused);
        }
    }

    /** Adds a line, in place of any typed before for the same thing and version. */
    public static OpenedCase add(Cases cases, OpenedCase opened, StatementLine line, Progress progress) {
        Problems problems = new Problems();
        List<StatementLine> lines = new ArrayList<>(new CaseReader(cases.store(), problems, progress)
                .read(opened.imports().stream().filter(TypedLines::isTyped).toList())
                .resolved(Tables.STATEMENT, problems));
        lines.removeIf(old -> old.key().equals(line.key()) && old.version().equals(line.version()));
        lines.add(line);
        return new ImportFiles(cases, opened.stored().name(), progress)
                .replace(input(Tables.STATEMENT.write(lines)), SOURCE);
    }

    public static boolean isTyped(StoredImport stored) {
        return stored.source().equals(SOURCE);
    }

    private static Input input(ResultTable table) {
        byte[] bytes = Format.separated(table, ',').getBytes(UTF_8);
        return new Input(SOURCE, List.of(new Input.Entry(SOURCE, () -> new ByteArrayInputStream(bytes), null)), false);
    }
}
