package raworkbench.table.file;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.CharBuffer;
import java.nio.charset.Charset;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * What one pass over a file's bytes shows.
 *
 * @param charset null if it is not text
 */
public record Survey(
        String checksum, long size, long lines, @Nullable Charset charset) {
    static final Charset WINDOWS = Charset.forName("windows-1252");
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.nativeOrder());
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
    private static final int BUFFER = 1 << 18;
    private static final int START = 512;
    private static final Pattern MARKUP =
            Pattern.compile("(?i)\\uFEFF?\\s*<(\\?xml|!doctype|html|table|[^>]*xmlns|(\\w+:)?OASIS)");

    /** Is told the bytes and lines read so far. It throws to stop the reading. */
    interface Watch {
        void reached(long size, long lines);
    }

    static Survey of(Input.Bytes source, Watch watch) throws IOException {
        MessageDigest digest = sha256();
        CharsetDecoder utf8 = UTF_8.newDecoder();
        ByteBuffer buffer = ByteBuffer.allocate(BUFFER);
        CharBuffer decoded = CharBuffer.allocate(BUFFER);
        byte[] start = {};
        boolean isUtf8 = true;
        long size = 0;
        long lines = 0;
        try (InputStream in = source.open()) {
            for (int count; (count = in.readNBytes(buffer.array(), buffer.position(), buffer.remaining())) > 0; ) {
                byte[] bytes = buffer.array();
                int from = buffer.position();
                if (size == 0) {
                    start = Arrays.copyOf(bytes, Math.min(count, START));
                }
                digest.update(bytes, from, count);
                Tally tally = Tally.of(bytes, from, from + count);
                lines += tally.lineFeeds();
                size += count;
                watch.reached(size, lines);
                buffer.limit(from + count).position(from == 0 && tally.isAscii() ? from + count : 0);
                isUtf8 = isUtf8 && !utf8.decode(buffer, decoded.clear(), false).isError();
                // A character cut by the buffer's end waits for the next round.
                buffer = isUtf8 ? buffer.compact() : buffer.clear();
            }
        }
        return new Survey(
                HexFormat.of().formatHex(digest.digest()),
                size,
                lines,
                charset(start, isUtf8 && buffer.position() == 0));
    }

    private record Tally(int lineFeeds, boolean isAscii) {
        /** Looks at eight bytes at a time, since every byte of every file passes through here. */
        static Tally of(byte[] bytes, int from, int to) {
            int count = 0;
            long all = 0;
            int at = from;
            for (; at + Long.BYTES <= to; at += Long.BYTES) {
                long others = (long) WORDS.get(bytes, at) ^ 0x0a0a0a0a0a0a0a0aL;
                // A byte's top bit ends up set unless the whole byte is zero.
                count += Long.bitCount(~(((others & LOW_BITS) + LOW_BITS) | others | LOW_BITS));
                all |= others;
            }
            for (; at < to; at++) {
                count += bytes[at] == '\n' ? 1 : 0;
                all |= bytes[at];
            }
            return new Tally(count, (all & ~LOW_BITS) == 0);
        }
    }

    /** One checksum for several files: that of their checksums, in order. One file keeps its own. */
    public static String combined(List<String> checksums) {
        return checksums.size() == 1
                ? checksums.get(0)
                : HexFormat.of()
                        .formatHex(sha256().digest(String.join("\n", checksums).getBytes(UTF_8)));
    }

    static boolean startsAsMarkup(Input.Bytes source) throws IOException {
        try (InputStream in = source.open()) {
            byte[] start = in.readNBytes(START);
            Charset charset = charset(start, true);
            return charset != null && MARKUP.matcher(new String(start, charset)).lookingAt();
        }
    }

    private static MessageDigest sha256() {
        try {
            return MessageDigest.getInstance("SHA-256");
        } catch (NoSuchAlgorithmException e) {
            throw new IllegalStateException(e);
        }
    }

    private static @Nullable Charset charset(byte[] start, boolean isUtf8) {
        String hex = HexFormat.of().formatHex(start, 0, Math.min(4, start.length));
        if (hex.equals("fffe0000") || hex.equals("0000feff")) {
            return Charset.forName("UTF-32");
        }
        if (hex.startsWith("fffe") || hex.startsWith("feff")) {
            return StandardCharsets.UTF_16;
        }
        int[] zeros = new int[2];
        for (int i = 0; i < start.length; i++) {
            zeros[i % 2] += start[i] == 0 ? 1 : 0;
        }
        if (zeros[0] + zeros[1] == 0) {
            return isUtf8 ? UTF_8 : WINDOWS;
        }
        // UTF-16 without its mark has a zero in every other byte.
        if (Math.min(zeros[0], zeros[1]) == 0 && zeros[0] + zeros[1] > start.length / 3) {
            return zeros[0] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_16BE;
        }
        return null;
    }
}
