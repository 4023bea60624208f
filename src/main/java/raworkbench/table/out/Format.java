package raworkbench.table.out;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.util.DefaultIndenter;
import com.fasterxml.jackson.core.util.DefaultPrettyPrinter;
import de.siegmar.fastcsv.writer.CsvWriter;
import de.siegmar.fastcsv.writer.LineDelimiter;
import java.io.IOException;
import java.io.StringWriter;
import java.io.UncheckedIOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.function.BiFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.table.cell.Cells;

/** The ways to write a table as text. */
public enum Format {
    /** Aligned columns for a terminal. */
    TABLE,
    CSV,
    JSON;

    /** Column widths come from this many rows, so that a long table can be streamed. */
    private static final int ROWS_MEASURED = 5000;

    public void write(ResultTable table, Writer out) throws IOException {
        switch (this) {
            case TABLE -> aligned(table, out);
            case CSV -> delimited(table, ',', out);
            case JSON -> json(table, out);
        }
        out.flush();
    }

    /** The table as text. Spreadsheets take it from the clipboard with tabs. */
    public static String separated(ResultTable table, char delimiter) {
        StringWriter text = new StringWriter();
        try {
            delimited(table, delimiter, text);
        } catch (IOException e) {
            throw new UncheckedIOException(e);
        }
        return text.toString();
    }

    /** A value that a spreadsheet will not run. */
    private static String safe(Field field, @Nullable Object value) {
        return field.holdsAsNumber(value) ? field.plain(value) : Cells.guarded(field.plain(value));
    }

    private static void delimited(ResultTable table, char delimiter, Writer out) throws IOException {
        CsvWriter csv = CsvWriter.builder()
                .fieldSeparator(delimiter)
                .lineDelimiter(LineDelimiter.LF)
                .build(out);
        csv.writeRecord(
                table.fields().stream().map(Field::name).map(Cells::guarded).toList());
        table.rows().get().forEach(row -> csv.writeRecord(cells(table, row, Format::safe)));
        csv.flush();
    }

    private static void json(ResultTable table, Writer out) throws IOException {
        DefaultIndenter indenter = new DefaultIndenter("  ", "\n");
        try (JsonGenerator json =
                new JsonFactory().createGenerator(out).disable(JsonGenerator.Feature.AUTO_CLOSE_TARGET)) {
            json.setPrettyPrinter(
                    new DefaultPrettyPrinter().withArrayIndenter(indenter).withObjectIndenter(indenter));
            json.writeStartArray();
            for (Iterator<List<@Nullable Object>> rows = table.rows().get().iterator(); rows.hasNext(); ) {
                List<@Nullable Object> row = rows.next();
                json.writeStartObject();
                for (int i = 0; i < row.size(); i++) {
                    Field field = table.fields().get(i);
                    Object value = row.get(i);
                    json.writeFieldName(field.name());
                    if (value == null) {
                        json.writeNull();
                    } else if (value instanceof Boolean flag) {
                        json.writeBoolean(flag);
                    } else if (field.holdsAsNumber(value)) {
                        json.writeNumber(field.plain(value));
                    } else {
                        json.writeString(field.plain(value));
                    }
                }
                json.writeEndObject();
            }
            json.writeEndArray();
        }
        out.write('\n');
    }

    private static void aligned(ResultTable table, Writer out) throws IOException {
        Iterator<List<String>> rows = table.rows()
                .get()
                .map(row -> cells(table, row, Field::readable))
                .iterator();
        List<List<String>> first = new ArrayList<>();
        first.add(table.fields().stream().map(Field::name).toList());
        while (rows.hasNext() && first.size() < ROWS_MEASURED) {
            first.add(rows.next());
        }
        int[] widths = IntStream.range(0, table.fields().size())
                .map(i -> first.stream()
                        .mapToInt(row -> row.get(i).length())
                        .max()
                        .orElse(0))
                .toArray();
        for (List<String> row : first) {
            alignedRow(table, row, widths, out);
        }
        while (rows.hasNext()) {
            alignedRow(table, rows.next(), widths, out);
        }
    }

    private static void alignedRow(ResultTable table, List<String> row, int[] widths, Writer out) throws IOException {
        StringBuilder line = new StringBuilder();
        for (int i = 0; i < widths.length; i++) {
            boolean isText = table.fields().get(i).type() == Field.Type.TEXT;
            String cell = isText
                    ? row.get(i).replaceAll("\\p{Cntrl}", " ")
                    : row.get(i).replace('−', '-');
            String padding = " ".repeat(Math.max(0, widths[i] - cell.length()));
            line.append(isText ? cell + padding : padding + cell).append("  ");
        }
        out.write(line.toString().stripTrailing() + "\n");
    }

    private static List<String> cells(
            ResultTable table, List<@Nullable Object> row, BiFunction<Field, @Nullable Object, String> text) {
        List<String> cells = new ArrayList<>(row.size());
        for (int i = 0; i < row.size(); i++) {
            cells.add(text.apply(table.fields().get(i), row.get(i)));
        }
        return cells;
    }
}
