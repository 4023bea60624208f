package raworkbench.table;

import java.nio.ByteOrder;

/** Looks at bytes eight at a time. */
public final class Bytewise {
    private static final java.lang.invoke.VarHandle WORDS =
            java.lang.invoke.MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
    private static final long EACH = 0x0101010101010101L;

    private Bytewise() {}

    /** Eight bytes, the first in the lowest bits. */
    static long word(byte[] bytes, int at) {
        return (long) WORDS.get(bytes, at);
    }

    /** The top bit of each of a word's bytes that is this character. */
    static long marks(long word, char wanted) {
        long zeroed = word ^ (EACH * wanted);
        return ~(((zeroed & LOW_BITS) + LOW_BITS) | zeroed | LOW_BITS);
    }

    public static int lineFeeds(byte[] bytes, int from, int to) {
        int count = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            count += Long.bitCount(marks(word(bytes, at), '\n'));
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
            all |= word(bytes, at);
        }
        for (; at < to; at++) {
            all |= bytes[at];
        }
        return (all & ~LOW_BITS) == 0;
    }
}
