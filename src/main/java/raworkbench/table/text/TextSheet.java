package raworkbench.table.text;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.FieldMismatchStrategy;
import java.io.IOException;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.util.Comparator;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.table.FileErrors;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;
import raworkbench.table.cell.TextLine;

/** A delimited text file. {@code delimiters} are those it might use, the likeliest first. */
public record TextSheet(
        Place.Origin origin, EncodedText text, long lineCount, boolean spacedQuotes, List<Character> delimiters)
        implements Sheet {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=([^\"\\r\\n])");
    private static final int SAMPLE = 1 << 14;

    public static TextSheet of(Place.Origin origin, EncodedText text, long lineCount, boolean spacedQuotes)
            throws IOException {
        String start = text.start(SAMPLE);
        Matcher declared = DECLARED.matcher(start);
        List<Character> delimiters = declared.lookingAt()
                ? List.of(declared.group(1).charAt(0))
                : Stream.of(',', ';', '\t', '|')
                        .filter(delimiter -> delimiter == ',' || start.indexOf(delimiter) >= 0)
                        .sorted(Comparator.comparingLong(delimiter ->
                                -start.chars().filter(c -> c == delimiter).count()))
                        .toList();
        return new TextSheet(origin, text, lineCount, spacedQuotes, delimiters);
    }

    /** It may be given bytes in place of characters, so any that could be part of a wide space counts as one. */
    public static boolean hasSpacedQuote(String text) {
        for (int at = text.indexOf('"'); at >= 0; at = text.indexOf('"', at + 1)) {
            if (mayBePadding(text, at, -1) || mayBePadding(text, at, 1)) {
                return true;
            }
        }
        return false;
    }

    /** A space between a quote and a word is part of the cell. */
    private static boolean mayBePadding(String text, int quote, int side) {
        char next = charAt(text, quote + side);
        char beyond = charAt(text, quote + 2 * side);
        return (next <= ' ' || next > '~')
                && next != '\n'
                && next != '\r'
                && !(beyond <= '~' && Character.isLetterOrDigit(beyond));
    }

    private static char charAt(String text, int at) {
        return at < 0 || at >= text.length() ? '\n' : text.charAt(at);
    }

    @Override
    public char delimiter() {
        return delimiters.get(0);
    }

    @Override
    public List<Sheet> readings() {
        return delimiters.stream()
                .<Sheet>map(delimiter -> new TextSheet(origin, text, lineCount, spacedQuotes, List.of(delimiter)))
                .filter(reading -> reading.delimiter() == delimiter() || splitsItsFirstLine(reading))
                .toList();
    }

    /** Quoted cells are a fault under any delimiter but their own, and that only rules the other out. */
    private static boolean splitsItsFirstLine(Sheet reading) {
        try {
            reading.read((place, cells) -> false);
            return true;
        } catch (BadInputException misquoted) {
            return false;
        }
    }

    @Override
    public void read(LineReader reader) {
        LineCollector lines = new LineCollector(origin, delimiter() != ',');
        try (Reader characters = text.open()) {
            CsvReader<TextLine> csv = CsvReader.builder()
                    .fieldSeparator(delimiter())
                    .extraFieldStrategy(FieldMismatchStrategy.IGNORE)
                    .missingFieldStrategy(FieldMismatchStrategy.IGNORE)
                    // This option takes a parser that is half as slow again.
                    .trimWhitespacesAroundQuotes(spacedQuotes)
                    .allowUnclosedQuote(false)
                    .maxBufferSize(4 * Cells.MOST_CHARACTERS)
                    .build(lines, characters);
            new LineBatches(csv.iterator(), lines).read(reader);
        } catch (CsvParseException e) {
            throw refusal(lines.place(), e);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(origin + ": the file cannot be read (" + FileErrors.reason(e) + ").", e);
        }
    }

    /** The library wraps whatever is thrown as it reads, and tells its own faults apart only by their words. */
    private static RuntimeException refusal(Place place, CsvParseException failure) {
        if (failure.getCause() instanceof Error error) {
            throw error;
        }
        if (failure.getCause() instanceof RuntimeException thrown) {
            return thrown;
        }
        String words = String.valueOf(failure.getMessage());
        String what = words.startsWith("Unclosed")
                ? "a quote is opened and never closed."
                : words.startsWith("Unexpected")
                        ? "text follows a closing quote. A quote within a quoted cell must be doubled."
                        : LineCollector.TOO_LONG;
        return new BadInputException(place + ": " + what, failure);
    }
}
