package raworkbench.table.file;

import java.io.IOException;
import java.util.concurrent.ForkJoinTask;
import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.table.Place;
import raworkbench.table.Sheet;
import raworkbench.table.TextLines;

/** Gives a text's lines to a reader in order, while another thread unpacks and splits those that follow. */
final class ReadAhead {
    /** The first batch is small and has no thread, since most readings stop at the header. */
    private static final int FIRST_LINES = 64;

    /** A failure waits until the lines before it have been read, so that problems are reported in the file's order. */
    private record Batch(
            TextLines lines, boolean isLast, @Nullable Exception failure) {}

    private ReadAhead() {}

    static void read(LineSplitter splitter, Place.Origin origin, Sheet.LineReader reader) throws IOException {
        Batch done = split(splitter, new TextLines(), FIRST_LINES);
        boolean wanted = give(done, origin, reader);
        Batch batch = wanted ? split(splitter, new TextLines(), Integer.MAX_VALUE) : done;
        while (wanted) {
            TextLines room = done.lines().emptied();
            ForkJoinTask<Batch> next = batch.isLast()
                    ? null
                    : ForkJoinTask.adapt(() -> split(splitter, room, Integer.MAX_VALUE))
                            .fork();
            try {
                wanted = give(batch, origin, reader);
            } finally {
                // The stream must not be closed while the other thread reads it.
                done = batch;
                batch = next == null ? batch : next.join();
            }
        }
    }

    private static Batch split(LineSplitter splitter, TextLines lines, int most) {
        try {
            boolean more = true;
            while (more && !lines.isFull() && lines.size() < most) {
                more = splitter.addLineTo(lines);
            }
            return new Batch(lines, !more, null);
        } catch (IOException | BadInputException e) {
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
