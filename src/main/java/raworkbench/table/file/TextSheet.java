package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import de.siegmar.fastcsv.reader.CsvRecordHandler;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.table.Cells;
import raworkbench.table.Place;
import raworkbench.table.Sheet;

/** A delimited text file. {@code delimiters} are those it might use, the likeliest first. */
record TextSheet(Place.Origin origin, Input.Bytes bytes, Charset charset, long lines, List<Character> delimiters)
        implements Sheet, Sheet.Encoded {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)");
    private static final int SAMPLE = 1 << 14;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    static TextSheet of(String name, Input.Bytes bytes, Charset charset, long lines) throws IOException {
        CharBuffer sample = CharBuffer.allocate(SAMPLE);
        try (Reader text = open(bytes, charset)) {
            while (sample.hasRemaining() && text.read(sample) >= 0) {
                // Reads until the sample is full or the file ends.
            }
        }
        String start = sample.flip().toString();
        Matcher declared = DECLARED.matcher(start);
        List<Character> delimiters = declared.lookingAt() && !declared.group(1).equals("\"")
                ? List.of(declared.group(1).charAt(0))
                : Stream.of(',', ';', '\t', '|')
                        .filter(delimiter -> delimiter == ',' || start.indexOf(delimiter) >= 0)
                        .sorted(Comparator.comparingLong(delimiter ->
                                -start.chars().filter(c -> c == delimiter).count()))
                        .toList();
        return new TextSheet(new Place.Origin(name, ""), bytes, charset, lines, delimiters);
    }

    @Override
    public char delimiter() {
        return delimiters.get(0);
    }

    @Override
    public Optional<Encoded> encoded() {
        return (charset.equals(UTF_8) || charset.equals(Survey.WINDOWS)) && delimiter() <= '~'
                ? Optional.of(this)
                : Optional.empty();
    }

    @Override
    public InputStream open() throws IOException {
        return bytes.open();
    }

    @Override
    public List<Sheet> readings() {
        return delimiters.stream()
                .<Sheet>map(delimiter -> new TextSheet(origin, bytes, charset, lines, List.of(delimiter)))
                .toList();
    }

    @Override
    public void read(LineReader reader) {
        int line = 0;
        try (CsvReader<CsvRecord> csv = CsvReader.builder()
                .fieldSeparator(delimiter())
                .skipEmptyLines(false)
                .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                .trimWhitespacesAroundQuotes(true)
                .allowUnclosedQuote(false)
                .build(
                        CsvRecordHandler.of(handler -> handler.maxFieldSize(Cells.MOST_CHARACTERS)),
                        open(bytes, charset))) {
            for (CsvRecord record : csv) {
                line = (int) record.getStartingLineNumber();
                String[] cells = new String[record.getFieldCount()];
                Arrays.setAll(cells, i -> Cells.fromText(record.getField(i)));
                if (!reader.accept(new Place(origin, line), Arrays.asList(cells))) {
                    return;
                }
            }
        } catch (CsvParseException e) {
            throw new BadInputException(new Place(origin, line + 1) + ": " + complaint(e), e);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(origin + ": the file cannot be read (" + FileErrors.reason(e) + ").", e);
        }
    }

    private static String complaint(CsvParseException failure) {
        String reason = FileErrors.reason(failure).toLowerCase(Locale.ROOT);
        if (reason.contains("unclosed")) {
            return "a quote is opened and never closed.";
        }
        if (reason.contains("after closing quote")) {
            return "text follows a closing quote. A quote within a quoted cell must be doubled.";
        }
        return reason.contains("number of fields")
                ? "the line has more cells than any table."
                : "a cell is over the limit of " + Text.number(Cells.MOST_CHARACTERS)
                        + " characters, or a quote is never closed.";
    }

    static Reader open(Input.Bytes bytes, Charset charset) throws IOException {
        PushbackReader text = new PushbackReader(new InputStreamReader(bytes.open(), charset));
        int first = text.read();
        if (first >= 0 && first != BYTE_ORDER_MARK) {
            text.unread(first);
        }
        return text;
    }
}
