package raworkbench.table.text;

import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import raworkbench.table.Sheet;
import raworkbench.table.cell.TextLine;

/** Gives a text's lines to a reader in order, while another core parses the next batch. Parsing is half of the work. */
final class LineBatches {
    private static final int CHARACTERS = 1 << 17;

    /** A failure waits until the lines before it are read, so that problems come in the file's order. */
    private record Batch(
            List<TextLine> lines, boolean isLast, @Nullable RuntimeException failure) {}

    private LineBatches() {}

    static void read(Iterator<TextLine> lines, LineCollector collector, Sheet.LineReader reader) {
        // Most readings stop at the header, so the first line comes alone and nothing is parsed ahead of it.
        Batch batch = next(lines, collector, 1);
        if (!give(batch, reader)) {
            return;
        }
        batch = next(lines, collector, 1);
        for (boolean wanted = true; wanted; ) {
            ForkJoinTask<Batch> ahead = batch.isLast()
                    ? null
                    : ForkJoinTask.adapt(() -> next(lines, collector, CHARACTERS))
                            .fork();
            try {
                wanted = give(batch, reader);
            } finally {
                // The file must not be closed while it is being parsed.
                batch = ahead == null ? batch : ahead.join();
            }
        }
    }

    private static Batch next(Iterator<TextLine> lines, LineCollector collector, int characters) {
        List<TextLine> batch = new ArrayList<>();
        try {
            for (int size = 0; size < characters; size += collector.characters()) {
                if (!lines.hasNext()) {
                    return new Batch(batch, true, null);
                }
                batch.add(lines.next());
            }
            return new Batch(batch, false, null);
        } catch (RuntimeException e) {
            return new Batch(batch, true, e);
        }
    }

    /** Returns whether there is more, and the reader wants it. */
    private static boolean give(Batch batch, Sheet.LineReader reader) {
        for (TextLine line : batch.lines()) {
            if (!reader.accept(line.place(), line)) {
                return false;
            }
        }
        if (batch.failure() != null) {
            throw batch.failure();
        }
        return !batch.isLast();
    }
}
