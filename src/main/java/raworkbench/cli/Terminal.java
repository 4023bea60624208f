package raworkbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedWriter;
import java.io.Console;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Progress;
import raworkbench.core.Text;

/** Where a command writes. Progress is shown only to a person at a console. */
public final class Terminal implements Progress {
    private static final long NANOS_BETWEEN_REPORTS = Duration.ofSeconds(2).toNanos();
    private static final Map<Character, String> PLAIN = Map.of('−', "-", '–', "-", '×', "*", '÷', "/", '…', "...");

    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private long lastReport = System.nanoTime();

    private @Nullable IOException unwritten;

    public Terminal(Writer out, Writer err, boolean interactive) {
        this.out = new PrintWriter(watched(out));
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    /** Files and pipes get UTF-8 whatever the machine's locale; a console gets what it can show. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
    static Terminal system() {
        Console console = System.console();
        Charset charset = console == null ? UTF_8 : console.charset();
        return new Terminal(writer(FileDescriptor.out, charset), writer(FileDescriptor.err, charset), console != null);
    }

    private static Writer writer(FileDescriptor stream, Charset charset) {
        Writer encoded = new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset));
        if (charset.equals(UTF_8)) {
            return encoded;
        }
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int length) throws IOException {
                for (int i = offset; i < offset + length; i++) {
                    encoded.write(PLAIN.getOrDefault(text[i], String.valueOf(text[i])));
                }
            }

            @Override
            public void flush() throws IOException {
                encoded.flush();
            }

            @Override
            public void close() throws IOException {
                encoded.close();
            }
        };
    }

    /** A PrintWriter hides why it failed. */
    private Writer watched(Writer target) {
        return new Writer() {
            @Override
            public void write(char[] text, int offset, int length) {
                try {
                    target.write(text, offset, length);
                } catch (IOException e) {
                    unwritten = e;
                }
            }

            @Override
            public void flush() {
                try {
                    target.flush();
                } catch (IOException e) {
                    unwritten = e;
                }
            }

            @Override
            public void close() throws IOException {
                target.close();
            }
        };
    }

    /** Says why the output is not whole, unless it is only that the reader has gone, as {@code head} does. */
    Optional<IOException> finishOutput() {
        out.flush();
        return Optional.ofNullable(unwritten)
                .filter(failure -> !String.valueOf(failure.getMessage()).contains("pipe"));
    }

    PrintWriter out() {
        return out;
    }

    PrintWriter err() {
        return err;
    }

    void say(String line) {
        err.println(line);
    }

    @Override
    public void report(String doing, double share) {
        if (interactive && System.nanoTime() - lastReport > NANOS_BETWEEN_REPORTS) {
            lastReport = System.nanoTime();
            say(doing + (share < 0 ? "" : " (" + Text.percent(share, 0) + ")"));
        }
    }
}
