package raworkbench.table.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import raworkbench.core.BadInputException;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;

/** The library's ordinary records, with a string for every cell, say what each text holds. */
class TextSheetTest {
    private static final List<String> PIECES = List.of(
            ",",
            ",",
            ",",
            "\n",
            "\n",
            "\r",
            "\r\n",
            "\"",
            "\"a,\nb\"",
            "\"7\"",
            "\"\"",
            " ",
            "\t",
            "0",
            "0",
            "1",
            "25",
            "-",
            ".",
            "123456789",
            "é",
            "x",
            "=",
            "'");
    private static final String REFUSED = "refused";

    private static List<Object> ours(String text, char delimiter) {
        List<Object> lines = new ArrayList<>();
        EncodedText encoded = new EncodedText(() -> new ByteArrayInputStream(text.getBytes(UTF_8)), UTF_8);
        try {
            new TextSheet(new Place.Origin("t", ""), encoded, 0, TextSheet.hasSpacedQuote(text), List.of(delimiter))
                    .read((place, cells) -> lines.add(List.of(place.line(), List.copyOf(cells))));
        } catch (BadInputException refused) {
            lines.add(REFUSED);
        }
        return lines;
    }

    private static List<Object> theirs(String text, char delimiter) throws IOException {
        List<Object> lines = new ArrayList<>();
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(delimiter)
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .ofCsvRecord(text)) {
            csv.forEach(line -> lines.add(List.of(
                    (int) line.getStartingLineNumber(),
                    line.getFields().stream().map(Cells::fromText).toList())));
        } catch (CsvParseException refused) {
            lines.add(REFUSED);
        }
        return lines;
    }

    @Property(seed = "18", tries = 3000, shrinking = ShrinkingMode.OFF)
    void anyTextGivesTheSameCellsOnTheSameLines(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        char delimiter = ",;\t".charAt(random.nextInt(3));
        String text = random.ints(random.nextInt(20), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(Collectors.joining())
                .replace(',', delimiter);
        assertThat(ours(text, delimiter)).as(text).isEqualTo(theirs(text, delimiter));
    }
}
