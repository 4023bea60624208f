package raworkbench.table;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.SortedMap;
import java.util.concurrent.ConcurrentSkipListMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import raworkbench.core.Progress;
import raworkbench.core.Text;

/** A table read on all cores by {@link PlainRows}: what each chunk of it gave, in the file's order. */
public record PlainReading<R>(List<R> chunks, long rows) {

    /**
     * Empty, with nothing reported, if the table has to be read row by row.
     *
     * @param reader given a thread's cursor, reads it to the end of each chunk in turn
     */
    public static <R> Optional<PlainReading<R>> of(
            Table table, Problems problems, Progress progress, Function<PlainRows, Supplier<R>> reader) {
        Sheet.Encoded text = table.encoded().orElse(null);
        Problems found = new Problems();
        table.checkHeader(found);
        if (text == null || found.count() > 0) {
            return Optional.empty();
        }
        PlainRows.Parser parser = parser(table, found);
        SortedMap<Integer, R> results = new ConcurrentSkipListMap<>();
        try (InputStream in = text.open()) {
            Chunks chunks = new Chunks(in, table.headerPlace().line());
            long count = IntStream.range(0, Runtime.getRuntime().availableProcessors())
                    .parallel()
                    .mapToLong(thread -> {
                        PlainRows rows = new PlainRows(table, parser, text.charset());
                        try {
                            for (Supplier<R> each = reader.apply(rows); rows.nextChunk(chunks); ) {
                                progress.report(
                                        "Reading " + table.headerPlace().origin() + ": "
                                                + Text.count(rows.line(), "row"),
                                        Progress.UNKNOWN);
                                results.put(rows.line(), each.get());
                            }
                            return rows.count();
                        } catch (IOException e) {
                            throw new UncheckedIOException(e);
                        } finally {
                            chunks.stop();
                        }
                    })
                    .sum();
            found.notices().forEach(problems::notice);
            return Optional.of(new PlainReading<>(List.copyOf(results.values()), count));
        } catch (PlainRows.NotPlain | IOException | UncheckedIOException leftToTheFullReader) {
            return Optional.empty();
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
                        Collections.nCopies(table.header().size(), table.has(column) ? text : ""));
                T value = reader.apply(row);
                PlainRows.require(!row.isBad());
                return value;
            }
        };
    }
}
