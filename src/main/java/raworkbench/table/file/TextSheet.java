package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.FilterReader;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.io.PushbackReader;
import java.io.Reader;
import java.io.UncheckedIOException;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.apache.commons.io.input.ReaderInputStream;
import raworkbench.core.BadInputException;
import raworkbench.table.FileErrors;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Place;
import raworkbench.table.text.CellDecoder;
import raworkbench.table.text.LineSplitter;

/** A delimited text file. {@code delimiters} are those it might use, the likeliest first. */
record TextSheet(Place.Origin origin, Input.Bytes bytes, Charset charset, long lineCount, List<Character> delimiters)
        implements Sheet {
    private static final Pattern DECLARED = Pattern.compile("(?i)\"?sep=(.)");
    private static final int SAMPLE = 1 << 14;
    private static final char BYTE_ORDER_MARK = '\uFEFF';

    static TextSheet of(String name, Input.Bytes bytes, Charset charset, long lineCount) throws IOException {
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
        return new TextSheet(new Place.Origin(name, ""), bytes, charset, lineCount, delimiters);
    }

    @Override
    public char delimiter() {
        return delimiters.get(0);
    }

    @Override
    public List<Sheet> readings() {
        return delimiters.stream()
                .<Sheet>map(delimiter -> new TextSheet(origin, bytes, charset, lineCount, List.of(delimiter)))
                .toList();
    }

    @Override
    public void read(LineReader reader) {
        boolean asItIs = (charset.equals(UTF_8) || charset.equals(Survey.WINDOWS)) && delimiter() == byteDelimiter();
        try (InputStream in = asItIs ? withoutMark() : inUtf8()) {
            Function<byte[], String> decoder = cell ->
                    asItIs ? new String(cell, charset) : new String(cell, UTF_8).replace(byteDelimiter(), delimiter());
            ReadAhead.read(
                    new LineSplitter(in, origin, (byte) byteDelimiter(), new CellDecoder(decoder, delimiter())),
                    origin,
                    reader);
        } catch (IOException | UncheckedIOException e) {
            throw new BadInputException(origin + ": the file cannot be read (" + FileErrors.reason(e) + ").", e);
        }
    }

    /** A delimiter that takes several bytes, or that numbers hold, is replaced by the control character that is meant to separate units. */
    private char byteDelimiter() {
        return delimiter() <= '~' && "0123456789.-".indexOf(delimiter()) < 0 ? delimiter() : '\u001f';
    }

    private InputStream withoutMark() throws IOException {
        byte[] mark = String.valueOf(BYTE_ORDER_MARK).getBytes(UTF_8);
        PushbackInputStream in = new PushbackInputStream(bytes.open(), mark.length);
        byte[] start = in.readNBytes(mark.length);
        if (!charset.equals(UTF_8) || !Arrays.equals(start, mark)) {
            in.unread(start);
        }
        return in;
    }

    private InputStream inUtf8() throws IOException {
        Reader text = new CharacterReplacer(open(bytes, charset), delimiter(), byteDelimiter());
        return ReaderInputStream.builder().setReader(text).setCharset(UTF_8).get();
    }

    private static final class CharacterReplacer extends FilterReader {
        private final char from;
        private final char to;

        CharacterReplacer(Reader text, char from, char to) {
            super(text);
            this.from = from;
            this.to = to;
        }

        @Override
        public int read(char[] buffer, int offset, int length) throws IOException {
            int count = super.read(buffer, offset, length);
            for (int at = offset; at < offset + count; at++) {
                buffer[at] = buffer[at] == from ? to : buffer[at];
            }
            return count;
        }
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
