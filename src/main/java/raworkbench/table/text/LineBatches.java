package raworkbench.table.text;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.Iterator;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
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
        ExecutorService parser = Executors.newSingleThreadExecutor(LineBatches::quietThread);
        Deque<Future<Batch>> ahead = new ArrayDeque<>();
        try {
            do {
                while (ahead.size() < BATCHES_AHEAD) {
                    ahead.add(parser.submit(() -> next(CHARACTERS)));
                }
            } while (give(ahead.remove().get(), reader));
        } catch (ExecutionException e) {
            throw (Error) requireNonNull(e.getCause());
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
            throw new CancellationException();
        } finally {
            // The file must not be closed while it is being parsed.
            ahead.forEach(batch -> batch.cancel(false));
            ahead.clear();
            CompletableFuture.runAsync(parser::shutdown, parser).join();
        }
    }

    /** Memory can run out between two batches. The pool then starts another thread, and if that fails the reader is told. */
    private static Thread quietThread(Runnable work) {
        Thread thread = new Thread(work);
        thread.setUncaughtExceptionHandler((ended, failure) -> {});
        return thread;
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
