package raworkbench.table;

import java.nio.ByteOrder;

/** Looks at bytes eight at a time. */
public final class Bytewise {
    private static final java.lang.invoke.VarHandle WORDS =
            java.lang.invoke.MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
    private static final long LINE_FEEDS = 0x0a0a0a0a0a0a0a0aL;

    private Bytewise() {}

    public static int lineFeeds(byte[] bytes, int from, int to) {
        int count = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            long word = (long) WORDS.get(bytes, at) ^ LINE_FEEDS;
            // Leaves the top bit of just those bytes that are zero.
            count += Long.bitCount(~(((word & LOW_BITS) + LOW_BITS) | word | LOW_BITS));
        }
        for (; at < to; at++) {
            count += bytes[at] == '\n' ? 1 : 0;
        }
        return count;
    }

    public static boolean isAscii(byte[] bytes, int to) {
        long all = 0;
        int at = 0;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            all |= (long) WORDS.get(bytes, at);
        }
        for (; at < to; at++) {
            all |= bytes[at];
        }
        return (all & ~LOW_BITS) == 0;
    }
}
