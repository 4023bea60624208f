package raworkbench.app.fault;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.time.OffsetDateTime;
import java.time.ZoneId;
import java.time.temporal.ChronoUnit;
import java.util.Optional;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import raworkbench.app.Version;
import raworkbench.app.cases.Cases;
import raworkbench.store.Store;

/** Keeps the stack traces of the program's own faults in a file beside the store, for the user to send with a report. */
public final class FaultLog {
    private static final int MOST_BYTES = 256 << 10;
    private static final int MOST_CHARS_PER_FAULT = 32 << 10;

    /** A fault can surface on any thread, so the process has one log. It has none until a front end names its store. */
    private static @Nullable Supplier<Optional<Path>> store;

    private FaultLog() {}

    /** Names the store, or gives nothing for the usual one. It is looked up only when there is a fault. */
    public static synchronized void keepBeside(Supplier<Optional<Path>> location) {
        store = location;
    }

    /** Adds a fault, and returns the file that took it: the one beside the store, or else one among the temporary files. */
    public static synchronized Optional<Path> record(Throwable fault) {
        Supplier<Optional<Path>> location = store;
        if (location == null) {
            return Optional.empty();
        }
        return append(() -> beside(location.get()), fault)
                .or(() ->
                        append(() -> Path.of(System.getProperty("java.io.tmpdir"), "ra-workbench.faults.log"), fault));
    }

    private static Path beside(Optional<Path> location) {
        try (Cases unopened = new Cases(location.orElse(null))) {
            String file = unopened.path().toString();
            return Path.of(file.substring(0, file.length() - Store.EXTENSION.length()) + ".faults.log");
        }
    }

    private static Optional<Path> append(Supplier<Path> place, Throwable fault) {
        try {
            Path log = place.get();
            Path folder = requireNonNull(log.toAbsolutePath().getParent());
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (Files.isRegularFile(log) && Files.size(log) > MOST_BYTES) {
                Files.move(log, Path.of(log + ".old"), StandardCopyOption.REPLACE_EXISTING);
            }
            Files.write(log, entry(fault).getBytes(UTF_8), StandardOpenOption.CREATE, StandardOpenOption.APPEND);
            return Optional.of(log);
        } catch (IOException | RuntimeException | LinkageError | VirtualMachineError e) {
            // A failure here must not hide the fault itself.
            return Optional.empty();
        }
    }

    private static String entry(Throwable fault) {
        StringWriter text = new StringWriter();
        PrintWriter out = new PrintWriter(text);
        out.println("A fault in RA Workbench " + Version.text() + " at "
                + OffsetDateTime.now(ZoneId.systemDefault()).truncatedTo(ChronoUnit.SECONDS));
        out.println(System.getProperty("os.name") + " " + System.getProperty("os.version") + " "
                + System.getProperty("os.arch") + ", Java " + Runtime.version());
        fault.printStackTrace(out);
        String whole = text.toString();
        // The root cause comes last, so a long trace loses its middle.
        int half = MOST_CHARS_PER_FAULT / 2;
        return (whole.length() > MOST_CHARS_PER_FAULT
                        ? whole.substring(0, half) + " [...] " + whole.substring(whole.length() - half)
                        : whole)
                + System.lineSeparator();
    }
}
