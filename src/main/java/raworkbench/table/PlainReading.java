package raworkbench.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.OptionalLong;
import java.util.function.Function;
import java.util.stream.IntStream;
import raworkbench.core.Progress;

/** Reads a table on all cores, through {@link PlainRows}. */
public final class PlainReading {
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
            Chunks chunks = new Chunks(in, table.headerPlace().line());
            long count = IntStream.range(0, Runtime.getRuntime().availableProcessors())
                    .parallel()
                    .mapToLong(thread -> {
                        PlainRows rows = new PlainRows(table, parser, text.charset());
                        long read = 0;
                        try {
                            for (Runnable each = reader.apply(rows); rows.nextChunk(chunks); read += rows.size()) {
                                progress.report(doing, (double) rows.line(0) / text.lines());
                                each.run();
                            }
                            return read;
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        } finally {
                            chunks.stop();
                        }
                    })
                    .sum();
            found.notices().forEach(problems::notice);
            return OptionalLong.of(count);
        } catch (PlainRows.NotPlain | IOException | UncheckedIOException leftToTheFullReader) {
            return OptionalLong.empty();
        }
    }

    private static PlainRows.Parser parser(Table table, Problems problems) {
        Conventions conventions = new Conventions(table, problems);
        return new PlainRows.Parser() {
            @Override
            public synchronized <T> T parse(Column column, String text, Function<Row, T> reader) {
                Row row = new Row(
                        table,
                        conventions,
                        problems,
                        table.headerPlace(),
                        Collections.nCopies(table.header().size(), text));
                T value = reader.apply(row);
                PlainRows.require(!row.isBad());
                return value;
            }
        };
    }
}
