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
import raworkbench.table.Place;
import raworkbench.table.Sheet;
import raworkbench.table.TextLines;

/** Gives a text's lines to a reader in order, while another thread unpacks and splits those that follow. */
final class ReadAhead {
    /** The first batch is small and has no thread, since most readings stop at the header. */
    private static final int FIRST_LINES = 64;

    /** Enough that neither thread has to wake the other for each batch. */
    private static final int BATCHES_AHEAD = 16;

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
        if (give(reading.split(new TextLines(), FIRST_LINES), origin, reader)) {
            reading.readRest(origin, reader);
        }
    }

    private void readRest(Place.Origin origin, Sheet.LineReader reader) throws IOException {
        ExecutorService thread = Executors.newSingleThreadExecutor();
        Consumer<TextLines> ask =
                room -> ahead.add(CompletableFuture.supplyAsync(() -> split(room, Integer.MAX_VALUE), thread));
        try {
            Stream.generate(TextLines::new).limit(BATCHES_AHEAD).forEach(ask);
            for (Batch batch = next(); give(batch, origin, reader); batch = next()) {
                ask.accept(batch.lines().emptied());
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

    private Batch split(TextLines lines, int most) {
        try {
            boolean more = !stopped;
            while (more && !lines.isFull() && lines.size() < most) {
                more = splitter.addLineTo(lines);
            }
            return new Batch(lines, !more, null);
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
