package raworkbench.app;

import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.input.Tables;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.file.Document;
import raworkbench.table.file.Input;
import raworkbench.table.file.Limits;
import raworkbench.table.file.Unpacker;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** Blank tables for users to fill in. */
public final class Templates {
    private Templates() {}

    public static List<ResultTable> all() {
        return Tables.own().stream()
                .map(table -> new ResultTable(
                        table.layout().name(),
                        table.templateColumns().stream()
                                .map(column -> new Field(column, column, Field.Type.TEXT))
                                .toList(),
                        Stream::empty))
                .toList();
    }

    public static ResultTable named(String name) {
        return all().stream()
                .filter(table -> Text.key(table.name()).equals(Text.key(name))
                        || table.name().endsWith(" " + name))
                .findFirst()
                .orElseThrow(() -> new BadInputException("There is no table named " + name + ". The tables are: "
                        + all().stream().map(ResultTable::name).collect(joining(", ")) + "."));
    }

    /** Refuses a file that holds more than headers, since a filled table is often named as its template would be. */
    public static void refuseIfFilled(Path file) {
        if (Files.isRegularFile(file) && file.toFile().length() > 0 && !isBlank(file)) {
            throw new BadInputException(file + " already has rows, and was left as it was. Name another file.");
        }
    }

    private static boolean isBlank(Path file) {
        Problems problems = new Problems();
        try (Unpacker unpacker = new Unpacker(Limits.STANDARD, problems, Progress.NONE)) {
            List<Document> documents = unpacker.open(Input.of(file));
            return problems.count() == 0
                    && documents.size() == 1
                    && !documents.get(0).sheets().isEmpty()
                    && documents.get(0).sheets().stream().allMatch(Templates::hasNoRows);
        } catch (BadInputException unreadable) {
            return false;
        }
    }

    private static boolean hasNoRows(Sheet sheet) {
        int[] filled = {0};
        sheet.read((place, cells) -> (filled[0] += cells.stream().allMatch(String::isEmpty) ? 0 : 1) < 2);
        return filled[0] < 2;
    }
}
