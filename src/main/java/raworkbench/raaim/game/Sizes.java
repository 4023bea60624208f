package raworkbench.raaim.game;

import java.util.stream.LongStream;
import raworkbench.core.Mw;

/** The sizes that a move can have: each whole MW up to a most, and the most itself. In millionths. */
record Sizes(long most) {
    long smallest() {
        return Math.min(Mw.ONE, most);
    }

    /** About this many, evenly spread, with both ends. All of them, if there are no more. */
    LongStream spread(int count) {
        long stride = stride(count);
        return LongStream.concat(
                        LongStream.of(smallest(), most), LongStream.iterate(stride, mw -> mw < most, mw -> mw + stride))
                .distinct()
                .sorted();
    }

    /** Those between a size and its neighbours in {@link #spread}. */
    LongStream around(long size, int count) {
        long whole = size / Mw.ONE * Mw.ONE;
        return LongStream.iterate(
                Math.max(Mw.ONE, whole - stride(count)),
                mw -> mw <= Math.min(most, whole + stride(count)),
                mw -> mw + Mw.ONE);
    }

    private long stride(int count) {
        return Math.max(1, (most / Mw.ONE + count - 1) / count) * Mw.ONE;
    }
}
