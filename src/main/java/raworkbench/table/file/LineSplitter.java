package raworkbench.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.table.Cells;
import raworkbench.table.Place;
import raworkbench.table.TextLine;
import raworkbench.table.TextLines;

/**
 * Splits the bytes of a delimited text into lines of cells. A quote opens a cell only at its start, spaces around the quotes are
 * dropped, and a line ends at CR, LF or both. The text's delimiter, quotes and digits must take one byte each, and the delimiter must be no part of a number.
 */
final class LineSplitter {
    private static final int MOST_CELLS = 16_384;
    private static final int LONGEST_LINE = 1 << 26;
    private static final int MOST_BYTES_A_CHARACTER = 4;
    private static final int LONGEST_RECENT = 100;
    private static final int MORE_NEEDED = -1;

    private final InputStream in;
    private final Place.Origin origin;
    private final byte delimiter;
    private final Function<byte[], String> decoder;

    /** By a byte's value, whether an unquoted cell may end there. */
    private final boolean[] stops = new boolean[256];

    /** A line feed follows the bytes that are read, so that a scan needs no other limit. */
    private byte[] bytes = new byte[1 << 16];

    private int start;
    private int end;
    private boolean allRead;
    private int line = 1;

    // The line being split.
    private TextLines lines = new TextLines();
    private int lineBreaks;
    private long number;

    /** The texts last seen, by their hash. Names and dates recur, so most need no decoding, and equal ones are one object. */
    private final @Nullable Recent[] recent = new Recent[1 << 14];

    /** By column, its last text that had no quotes. */
    private final @Nullable Recent[] above = new Recent[64];

    private record Recent(String text, byte[] bytes) {
        boolean isAt(byte[] buffer, int from, int to) {
            return Arrays.equals(bytes, 0, bytes.length, buffer, from, to);
        }
    }

    LineSplitter(InputStream in, Place.Origin origin, byte delimiter, Function<byte[], String> decoder) {
        this.in = in;
        this.origin = origin;
        this.delimiter = delimiter;
        this.decoder = decoder;
        for (byte stop : new byte[] {delimiter, '"', '\r', '\n'}) {
            stops[stop] = true;
        }
    }

    /** Adds the next line, and says whether there was one. Throws {@link BadInputException} if its quotes are wrong or it is over a limit. */
    boolean addLineTo(TextLines into) throws IOException {
        lines = into;
        int after = start == end ? MORE_NEEDED : splitLine();
        while (after == MORE_NEEDED) {
            readMore();
            if (start == end) {
                return false;
            }
            after = splitLine();
        }
        start = Math.min(after, end);
        into.endLine(line);
        line += lineBreaks;
        return true;
    }

    private void readMore() throws IOException {
        int kept = end - start;
        if (kept >= LONGEST_LINE) {
            throw tooLong();
        }
        byte[] into = 2 * kept > bytes.length ? new byte[2 * bytes.length] : bytes;
        System.arraycopy(bytes, start, into, 0, kept);
        bytes = into;
        start = 0;
        end = kept + in.readNBytes(bytes, kept, bytes.length - 1 - kept);
        allRead = end < bytes.length - 1;
        bytes[end] = '\n';
    }

    /** Returns where the next line starts, or {@link #MORE_NEEDED}. */
    private int splitLine() {
        lines.dropOpenCells();
        lineBreaks = 1;
        for (int from = start; ; ) {
            int to = splitCell(from);
            // The byte after a cell's end tells CR from CRLF, and a closing quote from a doubled one.
            if (to + 1 >= end && !allRead) {
                return MORE_NEEDED;
            }
            if (bytes[to] != delimiter) {
                return bytes[to] == '\r' && bytes[to + 1] == '\n' ? to + 2 : to + 1;
            }
            from = to + 1;
        }
    }

    /** Returns where the delimiter or line end after it is. */
    private int splitCell(int from) {
        // Most texts repeat the one above them, and then need no scanning.
        int column = lines.openCells() & (above.length - 1);
        Recent last = above[column];
        if (last != null
                && from + last.bytes.length < end
                && bytes[from + last.bytes.length] == delimiter
                && last.isAt(bytes, from, from + last.bytes.length)) {
            add(last.text);
            return from + last.bytes.length;
        }
        int to = scanNumber(from);
        if ((bytes[to] == delimiter || bytes[to] == '\n' || bytes[to] == '\r')
                && (number != TextLine.NOT_PLAIN || to == from)) {
            add(to == from ? "" : null);
            return to;
        }
        return splitText(from, to, column);
    }

    private int splitText(int from, int scanned, int column) {
        int to = scanned;
        while (!stops[bytes[to] & 0xff]) {
            to++;
        }
        if (bytes[to] == '"') {
            return splitWithQuote(from, to);
        }
        Recent text = recent(from, to);
        above[column] = text;
        add(text.text);
        return to;
    }

    /** Reads as far as a number goes, and returns where that is. It counts as plain only if its digits give its text back. */
    private int scanNumber(int from) {
        int first = bytes[from] == '-' ? from + 1 : from;
        int at = first;
        long digits = 0;
        for (; (char) (bytes[at] - '0') <= 9; at++) {
            digits = digits * 10 + bytes[at] - '0';
        }
        int whole = at - first;
        int decimals = 0;
        if (bytes[at] == '.') {
            for (at++; (char) (bytes[at] - '0') <= 9; at++, decimals++) {
                digits = digits * 10 + bytes[at] - '0';
            }
        }
        boolean writtenAlike = (whole == 1 || (whole > 1 && bytes[first] != '0'))
                && bytes[at - 1] != '.'
                && (first == from || digits > 0);
        // Unless commas part the cells, 1.234 may be a thousand and more.
        boolean plain = writtenAlike
                && whole <= TextLine.MOST_WHOLE_DIGITS
                && decimals <= TextLine.MOST_DECIMALS
                && (delimiter == ',' || decimals != 3);
        number = plain ? TextLine.number(first == from ? digits : -digits, decimals) : TextLine.NOT_PLAIN;
        return at;
    }

    private int splitWithQuote(int from, int quote) {
        if (skipSpaces(from) < quote) {
            int to = quote;
            while (!stops[bytes[to] & 0xff] || bytes[to] == '"') {
                to++;
            }
            add(recent(from, to).text);
            return to;
        }
        int close = quote + 1;
        boolean doubled = false;
        for (; close < end && (bytes[close] != '"' || bytes[close + 1] == '"'); close++) {
            lineBreaks += bytes[close] == '\n' || (bytes[close] == '\r' && bytes[close + 1] != '\n') ? 1 : 0;
            if (bytes[close] == '"') {
                doubled = true;
                close++;
            }
        }
        boolean isNumber = scanNumber(quote + 1) == close && number != TextLine.NOT_PLAIN;
        add(isNumber ? null : doubled ? text(quote + 1, close, true) : recent(quote + 1, close).text);
        if (close == end && allRead) {
            throw refusal("a quote is opened and never closed.");
        }
        int to = close == end ? end : skipSpaces(close + 1);
        if (!stops[bytes[to] & 0xff] || bytes[to] == '"') {
            throw refusal("text follows a closing quote. A quote within a quoted cell must be doubled.");
        }
        return to;
    }

    private int skipSpaces(int from) {
        int at = from;
        while (bytes[at] >= 0 && bytes[at] <= ' ' && !stops[bytes[at]]) {
            at++;
        }
        return at;
    }

    /** With no text, the cell is the number that was last scanned. */
    private void add(@Nullable String text) {
        if (lines.openCells() == MOST_CELLS) {
            throw refusal("the line has more cells than any table.");
        }
        lines.addCell(text, number);
    }

    private Recent recent(int from, int to) {
        int hash = 0;
        for (int at = from; at < to; at++) {
            hash = 33 * hash + bytes[at];
        }
        int slot = (hash ^ hash >>> 14) & (recent.length - 1);
        Recent known = recent[slot];
        if (known == null || !known.isAt(bytes, from, to)) {
            known = new Recent(text(from, to, false), Arrays.copyOfRange(bytes, from, to));
            recent[slot] = to - from <= LONGEST_RECENT ? known : null;
        }
        return known;
    }

    private String text(int from, int to, boolean doubledQuotes) {
        if (to - from > MOST_BYTES_A_CHARACTER * Cells.MOST_CHARACTERS) {
            throw tooLong();
        }
        String text = decoder.apply(Arrays.copyOfRange(bytes, from, to));
        text = doubledQuotes ? text.replace("\"\"", "\"") : text;
        if (text.length() > Cells.MOST_CHARACTERS) {
            throw tooLong();
        }
        return Cells.fromText(text);
    }

    private BadInputException tooLong() {
        return refusal("a cell is over the limit of " + Text.number(Cells.MOST_CHARACTERS)
                + " characters, or a quote is never closed.");
    }

    private BadInputException refusal(String what) {
        return new BadInputException(new Place(origin, line) + ": " + what);
    }
}
