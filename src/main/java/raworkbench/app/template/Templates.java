package raworkbench.app.template;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.joining;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.function.Uncheck;
import raworkbench.core.BadInputException;
import raworkbench.core.Progress;
import raworkbench.input.catalog.Tables;
import raworkbench.input.mapping.Mappings;
import raworkbench.input.record.TableReader;
import raworkbench.table.Layout;
import raworkbench.table.Problems;
import raworkbench.table.Sheet;
import raworkbench.table.file.Input;
import raworkbench.table.file.InputDocument;
import raworkbench.table.file.Limits;
import raworkbench.table.file.Unpacker;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.Template;
import raworkbench.table.workbook.TemplateBook;

/** Blank tables for users to fill in. */
public final class Templates {
    private static final String NOTES = "columns.txt";

    private Templates() {}

    public static List<Template> all() {
        Map<String, List<String>> notes = notes();
        return Tables.own().stream().map(table -> template(table, notes)).toList();
    }

    private static Template template(TableReader table, Map<String, List<String>> notes) {
        Layout layout = table.layout();
        List<String> required = layout.lacking().apply(Set.of());
        List<Template.Entry> entries = new ArrayList<>();
        for (String name : table.templateColumns()) {
            List<String> line = requireNonNull(
                    notes.getOrDefault("[" + layout.name() + "]" + name, notes.get("[any]" + name)),
                    () -> NOTES + " lacks " + name + " of " + layout.name());
            entries.add(new Template.Entry(
                    layout.columns().get(layout.names().indexOf(name)),
                    required.contains(name),
                    line.get(1),
                    line.get(2),
                    line.size() > 3 ? List.of(line.get(3).split(" ", -1)) : List.of()));
        }
        return new Template(
                layout.name(),
                requireNonNull(notes.get("[" + layout.name() + "]")).get(0),
                entries);
    }

    /** The parts of each line of the notes, under its heading and column. A table's purpose is under the heading alone. */
    private static Map<String, List<String>> notes() {
        Map<String, List<String>> notes = new HashMap<>();
        String text = Uncheck.get(() -> IOUtils.toString(Templates.class.getResource(NOTES), UTF_8));
        String heading = "";
        for (String line : text.lines().toList()) {
            if (line.startsWith("[")) {
                heading = line.substring(0, line.indexOf(']') + 1);
                notes.put(heading, List.of(line.substring(heading.length()).strip()));
            } else if (!line.isBlank() && !line.startsWith("#")) {
                List<String> parts = List.of(line.split(" \\| ", -1));
                notes.put(heading + parts.get(0), parts);
            }
        }

        return notes;
    }

    /** Saves a workbook with notes if the name ends in .xlsx, and otherwise the header as text. */
    public static void save(Template template, Path file) {
        if (Output.isWorkbook(file)) {
            saveWorkbook(List.of(template), file);
        } else {
            refuseIfFilled(file);
            Output.saveForExcel(template.header(), file);
        }
    }

    public static void saveWorkbook(List<Template> templates, Path file) {
        refuseIfFilled(file);
        Output.save(file, out -> TemplateBook.write(templates, out));
    }

    public static Template named(String name) {
        return find(name)
                .orElseThrow(() -> new BadInputException("There is no table named " + name + ". The tables are: "
                        + all().stream().map(Template::name).collect(joining(", ")) + "."));
    }

    /** CAISO's own files have none. */
    public static Optional<Template> find(String name) {
        return Mappings.layout(name)
                .flatMap(layout -> all().stream()
                        .filter(table -> table.name().equals(layout.name()))
                        .findFirst());
    }

    /** Its name as a sentence has it. */
    public static String spoken(Template template) {
        return template.name().replace("lse", "LSE");
    }

    /** Every table, with what it holds. */
    public static ResultTable listing() {
        return ResultTable.<Template>of("tables")
                .text("table", "Table", Template::name)
                .text("holds", "What it holds", Template::purpose)
                .from(all()::stream);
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
            List<InputDocument> documents = unpacker.open(Input.of(file));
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
