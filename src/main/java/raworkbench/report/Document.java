package raworkbench.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.chart.Drawing;
import raworkbench.core.Step;
import raworkbench.table.out.Field;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;

/** A printable document, which is saved as Word or as HTML. */
public final class Document {
    /** The extensions that it can be saved under, Word's first. */
    public static final List<String> WORD_FIRST = List.of("docx", "html", "htm");

    public static final List<String> HTML_FIRST = List.of("html", "docx", "htm");

    private static final int MOST_ROWS = 500;
    private static final int MOST_DECIMALS = 4;
    /** Where Unicode's pictures of the control characters start. */
    private static final int CONTROL_PICTURES = 0x2400;

    private final List<Part> parts = new ArrayList<>();
    private String name;

    public Document(String title, String subtitle) {
        name = printable(title);
        words(Part.Style.TITLE, title).words(Part.Style.SUBTITLE, subtitle);
    }

    /** Whether the file's name asks for a document, and not for a table. */
    public static boolean isNamedBy(Path file) {
        return WORD_FIRST.stream().anyMatch(extension -> Output.hasExtension(file, "." + extension));
    }

    public static boolean isWord(Path file) {
        return !Output.hasExtension(file, ".html") && !Output.hasExtension(file, ".htm");
    }

    /** What the footer and the window's title call it, where that is not its title. */
    public Document named(String text) {
        name = printable(text);
        return this;
    }

    public Document heading(String text) {
        return words(Part.Style.HEADING, text);
    }

    public Document subheading(String text) {
        return words(Part.Style.SUBHEADING, text);
    }

    public Document paragraph(String text) {
        return words(Part.Style.BODY, text);
    }

    /** A paragraph in bold, such as a letter's subject. */
    public Document strong(String text) {
        return words(Part.Style.STRONG, text);
    }

    /** Lines that stay on one page, such as an address. */
    public Document block(List<String> lines) {
        return words(Part.Style.BLOCK, String.join("\n", lines));
    }

    public Document aside(String text) {
        return words(Part.Style.ASIDE, text);
    }

    public Document pageBreak() {
        return add(new Part.PageBreak());
    }

    public Document list(List<String> items) {
        return items.isEmpty()
                ? this
                : add(new Part.Bullets(items.stream().map(Document::printable).toList()));
    }

    /** Short facts beside their labels, in the map's order. */
    public Document facts(Map<String, String> facts) {
        return facts.isEmpty() ? this : add(new Part.Facts(labelled(facts.entrySet())));
    }

    /** Headline figures, by their labels. */
    public Document figures(List<Map.Entry<String, String>> figures) {
        return figures.isEmpty() ? this : add(new Part.Headlines(labelled(figures)));
    }

    /** The table's first rows, and a remark if it has more. A column that is blank in all of them is left out. */
    public Document table(ResultTable table) {
        List<List<@Nullable Object>> rows =
                table.rows().get().limit(MOST_ROWS + 1).toList();
        tabulate(table.fields(), rows.subList(0, Math.min(MOST_ROWS, rows.size())));
        return rows.size() > MOST_ROWS
                ? aside("Only the first " + MOST_ROWS + " rows are shown. Export the table for the rest.")
                : this;
    }

    /** Every row, for a reader who cannot export the rest. */
    public Document wholeTable(ResultTable table) {
        return tabulate(table.fields(), table.rows().get().toList());
    }

    private Document tabulate(List<Field> fields, List<List<@Nullable Object>> rows) {
        List<Part.GridColumn> columns = IntStream.range(0, fields.size())
                .mapToObj(i -> {
                    Field field = fields.get(i);
                    int decimals =
                            field.decimals(rows.stream().flatMap(row -> Stream.ofNullable(row.get(i))), MOST_DECIMALS);
                    return new Part.GridColumn(
                            printable(field.label()),
                            field.type() != Field.Type.TEXT,
                            rows.stream()
                                    .map(row -> printable(field.shown(row.get(i), decimals)))
                                    .toList());
                })
                .filter(column -> rows.isEmpty() || column.cells().stream().anyMatch(cell -> !cell.isEmpty()))
                .toList();
        return columns.isEmpty() ? this : add(new Part.Tabulated(columns, rows.size()));
    }

    /** The caption goes inside the picture, so that it stays with a chart that is copied out. It may be empty. */
    public Document chart(String title, String caption, Drawing drawing) {
        return add(new Part.Pictured(printable(title), printable(caption), drawing));
    }

    public Document steps(List<Step> steps) {
        return add(new Part.Working(steps.stream()
                .map(step -> new Part.Worked(
                        printable(step.title()),
                        printable(step.source()),
                        printable(step.formula()),
                        printable(step.equation()),
                        printable(step.note())))
                .toList()));
    }

    /** Saves HTML if the name ends in .html or .htm, and else a Word file. */
    public void save(Path file) {
        Output.save(file, out -> {
            if (isWord(file)) {
                WordFile.write(name, parts, out);
            } else {
                out.write(HtmlFile.of(name, parts).getBytes(UTF_8));
            }
        });
    }

    private Document words(Part.Style style, String text) {
        return text.isEmpty() ? this : add(new Part.Words(style, printable(text)));
    }

    private Document add(Part part) {
        parts.add(part);
        return this;
    }

    private static List<Part.Labelled> labelled(Collection<Map.Entry<String, String>> entries) {
        return entries.stream()
                .map(entry -> new Part.Labelled(printable(entry.getKey()), printable(entry.getValue())))
                .toList();
    }

    /** Neither format can hold a control character or half of a pair, so each is shown by a sign. */
    private static String printable(String text) {
        StringBuilder shown = new StringBuilder();
        text.replaceAll("\\R", "\n")
                .codePoints()
                .forEach(code -> shown.appendCodePoint(
                        code < ' ' && code != '\n' && code != '\t'
                                ? CONTROL_PICTURES + code
                                : Character.getType(code) == Character.SURROGATE || code == 0xFFFE || code == 0xFFFF
                                        ? 0xFFFD
                                        : code));
        return shown.toString();
    }
}
