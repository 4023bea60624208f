package raworkbench.table;

import java.io.IOException;
import java.io.InputStream;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Hands out a text file's lines in runs of whole ones, to several threads. */
final class Chunks {
    static final int SIZE = 1 << 20;

    /** {@code line} is the number of the line at {@code from}. */
    record Chunk(int from, int to, int line) {}

    private final InputStream in;
    private final int headerLines;
    private byte[] left = {};
    private int line = 1;
    private boolean stopped;

    Chunks(InputStream in, int headerLines) {
        this.in = in;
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
        int filled = left.length + in.readNBytes(buffer, left.length, SIZE - 1 - left.length);
        stopped = filled < SIZE - 1;
        if (stopped) {
            buffer[filled++] = '\n';
        }
        int to = filled;
        while (to > 0 && buffer[to - 1] != '\n') {
            to--;
        }
        left = Arrays.copyOfRange(buffer, to, filled);
        int from = 0;
        for (; line <= headerLines && from < to; from++) {
            PlainRows.require(buffer[from] != '\r' || buffer[from + 1] == '\n');
            line += buffer[from] == '\n' ? 1 : 0;
        }
        PlainRows.require(line > headerLines && (from < to || stopped));
        Chunk chunk = new Chunk(from, to, line);
        line += Bytewise.lineFeeds(buffer, from, to);
        return chunk;
    }
}
