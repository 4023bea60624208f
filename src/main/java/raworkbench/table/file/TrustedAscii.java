package raworkbench.table.file;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import raworkbench.table.plain.Bytewise;

/** A large file that starts as plain ASCII is read as such, which saves the {@link Survey}. Its bytes are checked as they pass. */
public final class TrustedAscii extends FilterInputStream {
    static final int SAMPLE = 1 << 18;

    /** The file is not all ASCII after all, and has to be read again with a survey. */
    public static final class Mistaken extends RuntimeException {
        private static final long serialVersionUID = 1L;
    }

    TrustedAscii(InputStream in) {
        super(in);
    }

    /** About how many lines a file has, if it is large and its start is ASCII text. */
    static OptionalLong lines(Input.Bytes bytes, long size) throws IOException {
        if (size <= SAMPLE) {
            return OptionalLong.empty();
        }
        try (InputStream in = bytes.open()) {
            byte[] start = in.readNBytes(SAMPLE);
            return Bytewise.isAscii(start, 0, start.length) && Survey.isOneByteText(start)
                    ? OptionalLong.of(size * Bytewise.lineFeeds(start, 0, start.length) / SAMPLE)
                    : OptionalLong.empty();
        }
    }

    @Override
    public int read() throws IOException {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0];
    }

    @Override
    public int read(byte[] buffer, int offset, int length) throws IOException {
        int count = in.read(buffer, offset, length);
        if (count > 0 && !Bytewise.isAscii(buffer, offset, offset + count)) {
            throw new Mistaken();
        }
        return count;
    }
}
