package raworkbench.input.load;

import java.time.Instant;
import raworkbench.table.Row;

/** Works out the moment of each row of a load table. Some rows wait for later ones, so they may come out of order. */
interface TimedRows {
    @FunctionalInterface
    interface Receiver {
        /** {@code closing} is for a day's closing midnight, which belongs to the next day. */
        void accept(Row row, Instant time, boolean closing);
    }

    void add(Row row);

    void finish();
}
