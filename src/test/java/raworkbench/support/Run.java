package raworkbench.support;

import static org.assertj.core.api.Assertions.assertThat;

import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.NamedCsvRecord;
import java.io.StringWriter;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Assertions;
import raworkbench.cli.Cli;
import raworkbench.cli.Terminal;

/** A command run as a user would run it, with what it printed. */
public record Run(int status, String out, String err) {
    /** A command that replaces a file looks in the usual store, which must not be the developer's own. */
    static final String HOME = Path.of("target", "test-home").toAbsolutePath().toString();

    public static Run of(Object... args) {
        System.setProperty("user.home", HOME);
        StringWriter out = new StringWriter();
        StringWriter err = new StringWriter();
        String[] words = Arrays.stream(args)
                .flatMap(arg -> arg instanceof Collection<?> several ? several.stream() : Stream.of(arg))
                .map(String::valueOf)
                .toArray(String[]::new);
        int status = Cli.run(words, store -> Assertions.fail("opened the window"), new Terminal(out, err, false));
        return new Run(status, out.toString(), err.toString());
    }

    /** {@code raaim assess} as CSV. */
    public static Run assess(Object... args) {
        return of("raaim", "assess", "--format", "csv", flat(args));
    }

    public static List<Object> flat(Object... args) {
        return Arrays.stream(args)
                .<Object>flatMap(arg -> arg instanceof Collection<?> several ? several.stream() : Stream.of(arg))
                .toList();
    }

    /** The output of a run that must have succeeded. */
    public String result() {
        assertThat(status).as(err).isZero();
        return out;
    }

    /** A check that must have found differences, with its output to read. */
    public Run differences() {
        assertThat(status).as(out + err).isEqualTo(1);
        return whatever();
    }

    /** A check that may have found differences. */
    public Run whatever() {
        return new Run(status == 1 ? 0 : status, out, err);
    }

    /** The message of a run that must have been refused. */
    public String refusal() {
        assertThat(status).as(out + err).isEqualTo(2);
        assertThat(out).isEmpty();
        assertThat(err).doesNotContain("Exception", "\tat ");
        return err;
    }

    public List<Map<String, String>> rows() {
        return CsvReader.builder().ofNamedCsvRecord(result()).stream()
                .map(NamedCsvRecord::getFieldsAsMap)
                .toList();
    }

    /** The one row that holds all these values. */
    public Map<String, String> row(String... values) {
        List<Map<String, String>> found = rows().stream()
                .filter(row -> row.values().containsAll(List.of(values)))
                .toList();
        assertThat(found).as("rows with %s", List.of(values)).hasSize(1);
        return found.get(0);
    }

    public double number(String column, String... values) {
        return Double.parseDouble(row(values).get(column));
    }

    public List<Double> numbers(String name) {
        return column(name).stream().map(Double::valueOf).toList();
    }

    public List<String> column(String name) {
        return rows().stream().map(row -> row.get(name)).toList();
    }
}
