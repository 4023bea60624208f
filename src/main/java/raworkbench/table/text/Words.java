package raworkbench.table.text;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/** Reads a cell's bytes eight at a time, so that a short cell needs no loop. The array must go on for eight bytes after the cell. */
final class Words {
    static final int PADDING = Long.BYTES;

    private static final VarHandle LONGS = MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

    private static final long GOLDEN_RATIO = 0x9e3779b97f4a7c15L;

    private Words() {}

    /** The first eight bytes, or as many as there are. */
    static long first(byte[] bytes, int from, int to) {
        long word = (long) LONGS.get(bytes, from);
        return to - from >= Long.BYTES ? word : word & ((1L << (Byte.SIZE * (to - from))) - 1);
    }

    /** Sixteen well-mixed bits. */
    static int hash(long word) {
        return (int) ((word * GOLDEN_RATIO) >>> 48);
    }
}
