package raworkbench.table.file;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.table.Sheet;
import raworkbench.table.cell.Place;
import raworkbench.table.text.LineSplitter;
import raworkbench.table.text.TextLines;

/** Gives a text's lines to a reader in order, while another thread unpacks and splits those that follow. */
final class ReadAhead {
    // The first batch is small and has no thread, since most readings stop at the header.
    private static final int FIRST_BYTES = 1 << 16;
    private static final int FIRST_CELLS = 1 << 11;
    private static final int BYTES = 1 << 18;
    private static final int CELLS = 1 << 16;
    private static final int BATCHES_AHEAD = 4;

    /** A failure waits until the lines before it have been read, so that problems are reported in the file's order. */
    private record Batch(
            TextLines lines, boolean isLast, @Nullable Exception failure) {}

    private final LineSplitter splitter;

    /** The batches that have been asked for, the next first. One thread splits them in turn. */
    private final Deque<CompletableFuture<Batch>> ahead = new ArrayDeque<>();

    private volatile boolean stopped;

    private ReadAhead(LineSplitter splitter) {
        this.splitter = splitter;
    }

    static void read(LineSplitter splitter, Place.Origin origin, Sheet.LineReader reader) throws IOException {
        ReadAhead reading = new ReadAhead(splitter);
        if (give(reading.split(splitter.batch(FIRST_BYTES, FIRST_CELLS)), origin, reader)) {
            reading.readRest(origin, reader);
        }
    }

    private void readRest(Place.Origin origin, Sheet.LineReader reader) throws IOException {
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Consumer<TextLines> ask = room -> ahead.add(CompletableFuture.supplyAsync(() -> split(room), thread));
        try {
            Stream.generate(() -> splitter.batch(BYTES, CELLS))
                    .limit(BATCHES_AHEAD)
                    .forEach(ask);
            for (Batch batch = next(); give(batch, origin, reader); batch = next()) {
                ask.accept(batch.lines());
            }
        } finally {
            // The stream must not be closed while the other thread reads it.
            stopped = true;
            ahead.forEach(batch -> batch.exceptionally(unheeded -> null).join());
            thread.shutdown();
        }
    }

    private Batch next() {
        try {
            return ahead.remove().join();
        } catch (CompletionException e) {
            // Running out of memory, above all, must be reported as what it is.
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException unchecked ? unchecked : e;
        }
    }

    /** A batch that is asked for after the last one, or after a failure, is never given. */
    private Batch split(TextLines lines) {
        try {
            return new Batch(lines, stopped || !splitter.fill(lines), null);
        } catch (IOException | BadInputException e) {
            stopped = true;
            return new Batch(lines, true, e);
        }
    }

    /** Returns whether there is more, and the reader wants it. */
    private static boolean give(Batch batch, Place.Origin origin, Sheet.LineReader reader) throws IOException {
        TextLines lines = batch.lines();
        for (int at = reader.skim(lines, 0); at < lines.size(); at = reader.skim(lines, at + 1)) {
            if (!reader.accept(new Place(origin, lines.lineNumber(at)), lines.line(at))) {
                return false;
            }
        }
        if (batch.failure() instanceof IOException unreadable) {
            throw unreadable;
        }
        if (batch.failure() instanceof BadInputException damaged) {
            throw damaged;
        }
        return !batch.isLast();
    }
}
