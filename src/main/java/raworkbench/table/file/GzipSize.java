package raworkbench.table.file;

import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.Path;
import java.util.OptionalLong;
import java.util.zip.GZIPInputStream;

/**
 * Foresees that a gzip file unpacks to too much. Its last four bytes give its size, but only as what is left over from a
 * multiple of 4 GB. How well its start packs tells which multiple.
 */
final class GzipSize {
    private static final long WRAP = 1L << 32;
    private static final int BEST_RATIO = 1032;
    private static final int FIRST_LOOK = 1 << 23;
    private static final int LAST_LOOK = 1 << 28;
    private static final int PACKED_BUFFER = 1 << 10;
    private static final int BUFFER = 1 << 18;

    private GzipSize() {}

    /** The size, if the file's start and its last bytes agree that it is over {@code most}. */
    static OptionalLong ifOver(Path path, long most) throws IOException {
        try (FileChannel file = FileChannel.open(path)) {
            if (file.size() * BEST_RATIO <= most) {
                return OptionalLong.empty();
            }
            try (InputStream in = new GZIPInputStream(Channels.newInputStream(file), PACKED_BUFFER)) {
                byte[] buffer = new byte[BUFFER];
                double likely = 0;
                for (long unpacked = 0; unpacked < LAST_LOOK; ) {
                    int count = in.readNBytes(buffer, 0, BUFFER);
                    unpacked += count;
                    likely = (double) unpacked / file.position() * file.size();
                    if (count < BUFFER || (unpacked >= FIRST_LOOK && likely <= most)) {
                        return OptionalLong.empty();
                    }
                }
                long leftOver = leftOver(file);
                long size = leftOver + Math.max(0, Math.round((likely - leftOver) / WRAP)) * WRAP;
                return size > most ? OptionalLong.of(size) : OptionalLong.empty();
            }
        }
    }

    private static long leftOver(FileChannel file) throws IOException {
        ByteBuffer last = ByteBuffer.allocate(Integer.BYTES).order(ByteOrder.LITTLE_ENDIAN);
        file.read(last, file.size() - Integer.BYTES);
        return Integer.toUnsignedLong(last.getInt(0));
    }
}
