package raworkbench.table.plain;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Hands out a text file's lines in runs of whole ones, to several threads. */
final class Chunks {
    static final int SIZE = 1 << 19;

    private static final int LONGEST_RUN = 1 << 14;

    /** {@code line} is the number of the line at {@code from}. */
    record Chunk(int from, int to, int line, int lines) {}

    private final InputStream in;
    private final int headerLines;
    private final char delimiter;
    private byte[] left = {};
    private int line = 1;
    private boolean stopped;

    Chunks(InputStream in, int headerLines, char delimiter) {
        this.in = in;
        this.delimiter = delimiter;
        this.headerLines = headerLines;
    }

    synchronized void stop() {
        stopped = true;
    }

    /** Fills the buffer with lines that each end in a line feed, or returns null at the end. */
    synchronized @Nullable Chunk next(byte[] buffer) throws IOException {
        if (stopped) {
            return null;
        }
        System.arraycopy(left, 0, buffer, 0, left.length);
        int to = left.length + in.readNBytes(buffer, left.length, SIZE - 1 - left.length);
        stopped = to < SIZE - 1;
        if (stopped) {
            while (to > 0 && (buffer[to - 1] == '\n' || buffer[to - 1] == '\r')) {
                to--;
            }
            if (to == 0) {
                return null;
            }
            buffer[to++] = '\n';
        } else {
            to = startOfRun(buffer, startOfLine(buffer, to));
            left = Arrays.copyOfRange(buffer, to, SIZE - 1);
        }
        int from = 0;
        for (; line <= headerLines && from < to; from++) {
            PlainRows.require(buffer[from] != '\r' || buffer[from + 1] == '\n');
            line += buffer[from] == '\n' ? 1 : 0;
        }
        PlainRows.require(line > headerLines && to > 0);
        Chunk chunk = new Chunk(from, to, line, Bytewise.lineFeeds(buffer, from, to));
        line += chunk.lines();
        return chunk;
    }

    /** Where the last lines start that share their first two cells. They are usually a resource's day, which is slow to join again. */
    private int startOfRun(byte[] buffer, int end) {
        int last = startOfLine(buffer, end - 1);
        int shared = 0;
        for (int cells = 0; cells < 2 && last + shared < end; shared++) {
            cells += buffer[last + shared] == delimiter ? 1 : 0;
        }
        for (int start = last; start > SIZE - LONGEST_RUN; ) {
            int above = startOfLine(buffer, start - 1);
            if (!Arrays.equals(buffer, above, above + shared, buffer, last, last + shared)) {
                return start;
            }
            start = above;
        }
        return end;
    }

    private static int startOfLine(byte[] buffer, int within) {
        int at = Math.max(0, within);
        while (at > 0 && buffer[at - 1] != '\n') {
            at--;
        }
        return at;
    }
}
