package raworkbench.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.Console;
import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.charset.Charset;
import java.time.Duration;
import java.util.Optional;
import raworkbench.core.Progress;
import raworkbench.core.Text;

/** Where a command writes. Progress is shown only to a person at a console. */
public final class Terminal implements Progress {
    private static final long NANOS_BETWEEN_REPORTS = Duration.ofSeconds(2).toNanos();

    private final Outlet outlet;
    private final PrintWriter out;
    private final PrintWriter err;
    private final boolean interactive;
    private long lastReport = System.nanoTime();

    public Terminal(Writer out, Writer err, boolean interactive) {
        this(new Outlet(out, false), new Outlet(err, false), interactive);
    }

    private Terminal(Outlet out, Outlet err, boolean interactive) {
        outlet = out;
        this.out = new PrintWriter(out);
        this.err = new PrintWriter(err, true);
        this.interactive = interactive;
    }

    /** Files and pipes get UTF-8 whatever the machine's locale; a console gets what it can show. */
    @SuppressWarnings("SystemConsoleNull") // Console.isTerminal came after Java 17.
    static Terminal system() {
        Console console = System.console();
        Charset usual = console == null ? UTF_8 : console.charset();
        return new Terminal(
                Outlet.of(FileDescriptor.out, charset("sun.stdout.encoding", usual)),
                Outlet.of(FileDescriptor.err, charset("sun.stderr.encoding", usual)),
                console != null);
    }

    /** Java sets a stream's property only if it goes to a console, as the notices still do when the result is redirected. */
    private static Charset charset(String property, Charset usual) {
        try {
            return Charset.forName(System.getProperty(property, usual.name()));
        } catch (IllegalArgumentException unknown) {
            return usual;
        }
    }

    /** Says why the output is not whole, unless it is only that the reader has gone, as {@code head} does. */
    Optional<IOException> finishOutput() {
        out.flush();
        return outlet.failure()
                .filter(failure -> !String.valueOf(failure.getMessage()).contains("pipe"));
    }

    boolean isInteractive() {
        return interactive;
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
