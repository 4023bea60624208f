package raworkbench.table.plain;

import java.io.IOException;
import java.io.InputStream;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import raworkbench.core.Progress;
import raworkbench.table.Column;
import raworkbench.table.Problems;
import raworkbench.table.Row;
import raworkbench.table.Sheet;
import raworkbench.table.Table;

/** Reads a table on all cores, through {@link PlainRows}. */
public final class PlainReading {

    private static final int LINES_A_THREAD = 10_000;

    private PlainReading() {}

    /**
     * Returns the number of rows; or nothing, with nothing reported, if the table has to be read row by row.
     *
     * @param reader given a thread's view, gives what to run on each of its chunks
     */
    public static OptionalLong read(
            Table table, Problems problems, Progress progress, Function<PlainRows, Runnable> reader) {
        Sheet.Encoded text = table.encoded().orElse(null);
        Problems found = new Problems();
        table.checkHeader(found);
        if (text == null || found.count() > 0) {
            return OptionalLong.empty();
        }
        PlainRows.Parser parser = parser(table, found);
        String doing = "Reading " + table.headerPlace().origin();
        try (InputStream in = text.open()) {
            Chunks chunks = new Chunks(in, table.headerPlace().line(), table.delimiter());
            IntToLongFunction readChunks = thread -> {
                PlainRows rows = new PlainRows(table, parser, text.charset());
                Runnable each = reader.apply(rows);
                long read = 0;
                try {
                    while (rows.nextChunk(chunks)) {
                        progress.report(doing, Math.min(1, (double) rows.line(0) / text.lines()));
                        each.run();
                        read += rows.size();
                    }
                    return read;
                } catch (IOException | RuntimeException e) {
                    chunks.stop();
                    throw e instanceof RuntimeException unchecked ? unchecked : new PlainRows.NotPlain();
                }
            };
            int threads = (int) Math.min(Runtime.getRuntime().availableProcessors(), 1 + text.lines() / LINES_A_THREAD);
            long count =
                    IntStream.range(0, threads).parallel().mapToLong(readChunks).sum();
            found.notices().forEach(problems::notice);
            return OptionalLong.of(count);
        } catch (PlainRows.NotPlain | IOException leftToTheFullReader) {
            return OptionalLong.empty();
        }
    }

    private static PlainRows.Parser parser(Table table, Problems problems) {
        Function<String, Row> rows = table.rowsOfOneText(problems);
        return new PlainRows.Parser() {
            @Override
            public synchronized <T> T parse(Column column, String text, Function<Row, T> reader) {
                Row row = rows.apply(text);
                T value = reader.apply(row);
                PlainRows.require(!row.isBad());
                return value;
            }
        };
    }
}
