package raworkbench.support;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Path;
import java.util.stream.Stream;
import raworkbench.Main;

/** Starts Java programs as processes of their own. */
public final class Jvm {
    public static final String CLASS_PATH = System.getProperty("java.class.path");

    private Jvm() {}

    public static ProcessBuilder java(Object... args) {
        return new ProcessBuilder(Stream.concat(
                        Stream.of(Path.of(System.getProperty("java.home"), "bin", "java")), Run.flat(args).stream())
                .map(String::valueOf)
                .toList());
    }

    /** The program itself, in a small heap. */
    public static ProcessBuilder program(Object... args) {
        return java(
                "-Xmx64m",
                "-XX:TieredStopAtLevel=1",
                "-Duser.home=" + Run.HOME,
                "-cp",
                CLASS_PATH,
                Main.class.getName(),
                Run.flat(args));
    }

    /** Runs it to its end. What it prints to standard error must be short. */
    public static Run run(ProcessBuilder command) {
        try {
            Process process = command.start();
            String out = text(process.getInputStream());
            String err = text(process.getErrorStream());
            return new Run(process.waitFor(), out, err);
        } catch (IOException | InterruptedException e) {
            throw new IllegalStateException(e);
        }
    }

    /** Under Wine, readAllBytes fails on a pipe because it asks for the length. */
    private static String text(InputStream pipe) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        pipe.transferTo(bytes);
        return bytes.toString(UTF_8);
    }
}
