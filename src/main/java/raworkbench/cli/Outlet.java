package raworkbench.cli;

import static java.util.Map.entry;

import java.io.BufferedWriter;
import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Standard output or error. It remembers why a write failed, which a PrintWriter hides. */
final class Outlet extends Writer {
    private static final Map<Character, String> PLAIN = Map.ofEntries(
            entry('−', "-"),
            entry('–', "-"),
            entry('—', "-"),
            entry('×', "*"),
            entry('÷', "/"),
            entry('±', "+/-"),
            entry('Σ', "sum"),
            entry('ε', "epsilon"),
            entry('→', "->"),
            entry('†', "+"),
            entry('’', "'"),
            entry('…', "..."));

    private final Writer target;
    private final boolean plain;
    private @Nullable IOException failure;

    /** {@code plain} is for a console that cannot show the signs of a formula. */
    Outlet(Writer target, boolean plain) {
        this.target = target;
        this.plain = plain;
    }

    static Outlet of(FileDescriptor stream, Charset charset) {
        return new Outlet(
                new BufferedWriter(new OutputStreamWriter(new FileOutputStream(stream), charset)),
                !charset.equals(StandardCharsets.UTF_8));
    }

    Optional<IOException> failure() {
        return Optional.ofNullable(failure);
    }

    @Override
    public void write(char[] text, int offset, int length) {
        try {
            if (plain) {
                for (int i = offset; i < offset + length; i++) {
                    target.write(PLAIN.getOrDefault(text[i], String.valueOf(text[i])));
                }
            } else {
                target.write(text, offset, length);
            }
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public void flush() {
        try {
            target.flush();
        } catch (IOException e) {
            failure = e;
        }
    }

    @Override
    public void close() throws IOException {
        target.close();
    }
}
