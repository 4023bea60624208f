package raworkbench.table.text;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.jspecify.annotations.Nullable;
import raworkbench.table.Sheet;
import raworkbench.table.cell.TextLine;

/** Gives a text's lines to a reader in order, while another core parses those that follow. Parsing is half of the work. */
final class LineBatches {
    private static final int CHARACTERS = 1 << 17;

    /** Waking a thread takes about as long as a batch, so the parser is let run well ahead. */
    private static final int BATCHES_AHEAD = 16;

    /** A failure waits until the lines before it are read, so that problems come in the file's order. */
    private record Batch(
            List<TextLine> lines, boolean isLast, @Nullable RuntimeException failure) {}

    private final Iterator<TextLine> lines;
    private final LineCollector collector;
    private boolean ended;

    LineBatches(Iterator<TextLine> lines, LineCollector collector) {
        this.lines = lines;
        this.collector = collector;
    }

    void read(Sheet.LineReader reader) {
        // Most readings stop at the header, and most files are small, so those need no thread.
        if (!give(next(1), reader) || !give(next(CHARACTERS / 16), reader)) {
            return;
        }
        ExecutorService parser = Executors.newSingleThreadExecutor();
        Deque<CompletableFuture<Batch>> ahead = new ArrayDeque<>();
        try {
            do {
                while (ahead.size() < BATCHES_AHEAD) {
                    ahead.add(CompletableFuture.supplyAsync(() -> next(CHARACTERS), parser));
                }
            } while (give(ahead.remove().join(), reader));
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e;
        } finally {
            // The file must not be closed while it is being parsed.
            ahead.forEach(batch -> batch.cancel(false));
            CompletableFuture.runAsync(parser::shutdown, parser).join();
        }
    }

    private Batch next(int characters) {
        List<TextLine> batch = new ArrayList<>();
        try {
            for (int size = 0; size < characters; size += collector.characters()) {
                ended = ended || !lines.hasNext();
                if (ended) {
                    break;
                }
                batch.add(lines.next());
            }
            return new Batch(batch, ended, null);
        } catch (RuntimeException e) {
            ended = true;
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
