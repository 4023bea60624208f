package raworkbench.table.text;

import java.io.IOException;
import java.io.InputStream;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.table.cell.Cells;
import raworkbench.table.cell.Place;

/**
 * Finds the lines and cells in the bytes of a delimited text. A quote opens a cell only at its start, spaces around the quotes are
 * dropped, and a line ends at CR, LF or both. The text's delimiter, quotes and digits must take one byte each.
 */
public final class LineSplitter {
    static final int MOST_CELLS = 16_384;
    private static final int LONGEST_LINE = 1 << 26;
    private static final int MOST_BYTES_A_CHARACTER = 4;
    private static final int MORE_NEEDED = -1;

    /** The kind of a quote or a line's end. A delimiter's kind is 1, and any other byte's is 0. */
    private static final byte STOP = 2;

    private final InputStream in;
    private final Place.Origin origin;
    private final CellDecoder decoder;
    private final byte[] kinds = new byte[256];

    /** A line feed follows the bytes that are read, so that a scan needs no other limit. */
    private byte[] bytes = {};

    private int start;
    private int end;
    private boolean allRead;
    private int line = 1;
    private int lineBreaks;

    public LineSplitter(InputStream in, Place.Origin origin, byte delimiter, CellDecoder decoder) {
        this.in = in;
        this.origin = origin;
        this.decoder = decoder;
        kinds[delimiter] = 1;
        kinds['"'] = STOP;
        kinds['\r'] = STOP;
        kinds['\n'] = STOP;
    }

    /** An empty batch for this text's lines. */
    public TextLines batch(int mostBytes, int mostCells) {
        return new TextLines(decoder, mostBytes, mostCells);
    }

    /**
     * Puts the next lines in place of a batch's own, and says whether more may follow. If a line's quotes are wrong or it is over a
     * limit, it throws {@link BadInputException}, and the batch has the lines before it.
     */
    public boolean fill(TextLines lines) throws IOException {
        lines.size = 0;
        readInto(lines);
        while (start < end && !lines.isFull()) {
            int after = splitLine(lines);
            if (after == MORE_NEEDED) {
                break;
            }
            start = Math.min(after, end);
            lines.broken[lines.size] = lineBreaks > 1;
            lines.lineNumbers[lines.size++] = line;
            line += lineBreaks;
        }
        return start < end || !allRead;
    }

    /** What the last batch left over comes first. */
    private void readInto(TextLines lines) throws IOException {
        int kept = end - start;
        if (kept >= LONGEST_LINE) {
            throw tooLong();
        }
        // If the last batch held no whole line, this one needs more room.
        int needed = (start == 0 ? 2 * kept : kept) + 1 + Words.PADDING;
        if (lines.bytes.length < needed) {
            lines.bytes = new byte[needed];
        }
        System.arraycopy(bytes, start, lines.bytes, 0, kept);
        bytes = lines.bytes;
        start = 0;
        end = kept + in.readNBytes(bytes, kept, bytes.length - Words.PADDING - kept);
        allRead = end < bytes.length - Words.PADDING;
        bytes[end] = '\n';
    }

    /** Returns where the next line starts, or {@link #MORE_NEEDED}. */
    private int splitLine(TextLines lines) {
        int[] bounds = lines.bounds;
        int first = lines.firstBounds[lines.size];
        int count = first;
        int at = start;
        bounds[count++] = at - 1;
        lineBreaks = 1;
        while (true) {
            // Each position is written, and only a delimiter's stays. So there is no branch for the processor to guess.
            for (int kind; (kind = kinds[bytes[at] & 0xff]) != STOP && count <= first + MOST_CELLS; count += kind) {
                bounds[count] = at++;
            }
            if (count > first + MOST_CELLS) {
                throw refusal("the line has more cells than any table.");
            }
            if (bytes[at] != '"') {
                break;
            }
            at = endOfCell(bounds[count - 1] + 1, at);
        }
        if (at - bounds[count - 1] > MOST_BYTES_A_CHARACTER * Cells.MOST_CHARACTERS) {
            throw tooLong();
        }
        // The byte after the line's end tells CR from CRLF.
        if (at + 1 >= end && !allRead) {
            return MORE_NEEDED;
        }
        bounds[count] = at;
        lines.firstBounds[lines.size + 1] = count + 1;
        for (int cell = first; at - start > Cells.MOST_CHARACTERS && cell < count; cell++) {
            checkLength(bounds[cell] + 1, bounds[cell + 1]);
        }
        return bytes[at] == '\r' && bytes[at + 1] == '\n' ? at + 2 : at + 1;
    }

    /** For a cell that has a quote in it, where the delimiter or line end after it is. */
    private int endOfCell(int from, int quote) {
        if (skipSpaces(from) < quote) {
            int to = quote;
            while (!endsCell(to)) {
                to++;
            }
            return to;
        }
        int close = quote + 1;
        for (; close < end && (bytes[close] != '"' || bytes[close + 1] == '"'); close++) {
            lineBreaks += bytes[close] == '\n' || (bytes[close] == '\r' && bytes[close + 1] != '\n') ? 1 : 0;
            close += bytes[close] == '"' ? 1 : 0;
        }
        int to = close == end ? end : skipSpaces(close + 1);
        if ((close == end && allRead) || !endsCell(to)) {
            throw close - quote > Cells.MOST_CHARACTERS
                    ? tooLong()
                    : refusal(
                            close == end
                                    ? "a quote is opened and never closed."
                                    : "text follows a closing quote. A quote within a quoted cell must be doubled.");
        }
        return to;
    }

    private boolean endsCell(int at) {
        return kinds[bytes[at] & 0xff] != 0 && bytes[at] != '"';
    }

    private int skipSpaces(int from) {
        int at = from;
        while (CellDecoder.isSpace(bytes[at]) && kinds[bytes[at]] == 0) {
            at++;
        }
        return at;
    }

    private void checkLength(int from, int to) {
        if (to - from > Cells.MOST_CHARACTERS
                && decoder.unquoted(bytes, from, to).length() > Cells.MOST_CHARACTERS) {
            throw tooLong();
        }
    }

    private BadInputException tooLong() {
        return refusal("a cell is over the limit of " + Text.number(Cells.MOST_CHARACTERS)
                + " characters, or a quote is never closed.");
    }

    private BadInputException refusal(String what) {
        return new BadInputException(new Place(origin, line) + ": " + what);
    }
}
