package raworkbench.table.plain;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Looks at bytes eight at a time. */
public final class Bytewise {
    private static final VarHandle WORDS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);
    private static final long LOW_BITS = 0x7f7f7f7f7f7f7f7fL;
    private static final long EACH = 0x0101010101010101L;

    /** An odd number whose products spread keys over their high bits. */
    static final long MIXER = 0x9e3779b97f4a7c15L;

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

    /** How many of a word's bytes come before a delimiter, a quote, or a control character up to a carriage return. */
    static int beforeStop(long word, char delimiter) {
        long borrowed =
                ((word ^ (EACH * delimiter)) - EACH) | ((word ^ (EACH * '"')) - EACH) | (word - EACH * ('\r' + 1));
        return Long.numberOfTrailingZeros(borrowed & ~word & ~LOW_BITS) >>> 3;
    }

    /** Whether two stretches, of a word or more, are alike. */
    static boolean same(byte[] bytes, int one, int other, int length) {
        int last = length - Long.BYTES;
        long differences = word(bytes, one + last) ^ word(bytes, other + last);
        for (int at = 0; at < last; at += Long.BYTES) {
            differences |= word(bytes, one + at) ^ word(bytes, other + at);
        }
        return differences == 0;
    }

    /** Of a word or more. */
    static long hash(byte[] bytes, int from, int to) {
        long hash = word(bytes, to - Long.BYTES);
        for (int at = from; at < to - Long.BYTES; at += Long.BYTES) {
            hash = Long.rotateLeft(hash * MIXER, Integer.SIZE) ^ word(bytes, at);
        }
        return hash;
    }

    /** The bytes in a word, up to the last that is not zero. */
    static int length(long word) {
        return Long.BYTES - (Long.numberOfLeadingZeros(word) >>> 3);
    }

    static byte[] bytes(long word) {
        byte[] bytes = new byte[length(word)];
        for (int at = 0; at < bytes.length; at++) {
            bytes[at] = (byte) (word >>> (8 * at));
        }
        return bytes;
    }

    /** The number that the first {@code count} bytes of a word spell, or -1 unless they are all digits. */
    static long digits(long word, int count) {
        long digits = (word ^ (EACH * '0')) << (8 * (Long.BYTES - count));
        if (((digits | (digits + EACH * 6)) & ~(EACH * 0x0f)) != 0) {
            return -1;
        }
        // Neighbours are joined: digits into pairs, pairs into fours, and the fours into one.
        long pairs = (digits * 10 + (digits >>> 8)) & 0x00ff00ff00ff00ffL;
        long fours = (pairs * 100 + (pairs >>> 16)) & 0x0000ffff0000ffffL;
        return (fours * 10_000 + (fours >>> 32)) & 0xffffffffL;
    }

    /** The first {@code count} bytes of a word, which is less than all. */
    static long first(long word, int count) {
        return word & ~(-1L << (8 * count));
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

    public static boolean isAscii(byte[] bytes, int from, int to) {
        long all = 0;
        int at = from;
        for (; at + Long.BYTES <= to; at += Long.BYTES) {
            all |= word(bytes, at);
        }
        for (; at < to; at++) {
            all |= bytes[at];
        }
        return (all & ~LOW_BITS) == 0;
    }
}
