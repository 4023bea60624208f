package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.stream.Collectors.joining;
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
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;
import raworkbench.core.BadInputException;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;

/** FastCSV, a reader that shares no code with ours, says what each text holds. */
class LineSplitterTest {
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
        try {
            new TextSheet(
                            new Place.Origin("t", ""),
                            () -> new ByteArrayInputStream(text.getBytes(UTF_8)),
                            UTF_8,
                            0,
                            List.of(delimiter))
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

    private static String text(Random random) {
        return random.ints(random.nextInt(14), 0, PIECES.size())
                .mapToObj(PIECES::get)
                .collect(joining());
    }

    @Property(seed = "18", tries = 5000, shrinking = ShrinkingMode.OFF)
    void anyTextGivesTheSameCellsOnTheSameLines(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        char delimiter = ",;\t".charAt(random.nextInt(3));
        String text = text(random).replace(',', delimiter);
        assertThat(ours(text, delimiter)).as(text).isEqualTo(theirs(text, delimiter));
    }

    /** The first 65,528 bytes are read at once, so these odd lines are cut at every point. */
    @Property(seed = "19", tries = 300, shrinking = ShrinkingMode.OFF)
    void soDoesATextThatIsReadInParts(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        String text = ("x".repeat(1016) + ",12.5,y\n").repeat(63) + "x".repeat(995 + random.nextInt(21)) + ","
                + text(random) + "\nlast,1";
        assertThat(ours(text, ',')).isEqualTo(theirs(text, ','));
    }
}
