package raworkbench.app.fault;

import static java.util.stream.Collectors.joining;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;

/** Puts a failure into words for the user. A stack trace goes to the log, never to the screen. */
public final class Failures {
    private static final int MOST_CAUSES = 20;

    private Failures() {}

    /** Picocli, JavaFX, H2 and parallel streams each wrap what was thrown. A lack of memory is behind whatever it led to. */
    private static Optional<List<Notice>> known(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            return Optional.of(List.of(NoticeKind.BAD_INPUT.of(lackOfMemory())));
        }
        return causes.stream()
                .filter(BadInputException.class::isInstance)
                .findFirst()
                .map(refusal -> ((BadInputException) refusal).reasons());
    }

    private static String lackOfMemory() {
        long gigabytes = (Runtime.getRuntime().maxMemory() >> 30) + 1;
        String option = "-Xmx" + 2 * gigabytes + "g";
        // Only an application's own launcher sets this property.
        String launcher = System.getProperty("jpackage.app-path", "");
        String how = launcher.endsWith(".exe")
                ? "add the line java-options=" + option + " at the end of the file "
                        + launcher.replaceFirst("([^\\\\]+)\\.exe$", "app\\\\$1.cfg")
                : "set the environment variable JAVA_TOOL_OPTIONS to " + option;
        return "There is not enough memory for this input. Work on fewer months or resources at a time. Or, if the computer has "
                + 2 * gigabytes + " GB to spare, " + how + " and start RA Workbench again.";
    }

    /** A fault of the program's own is also written to the {@link FaultLog}, so call this once for each failure. */
    public static List<Notice> reasons(Throwable failure) {
        return known(failure).orElseGet(() -> List.of(NoticeKind.OWN_FAULT.of(ownFault(failure))));
    }

    /** The same in words, for a place that has no room for buttons. */
    public static String explain(Throwable failure) {
        return reasons(failure).stream().map(Notice::textWithAdvice).collect(joining("\n"));
    }

    private static String ownFault(Throwable failure) {
        String where = Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("raworkbench."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return "A fault in RA Workbench stopped this (" + failure + where
                + "). Please report it, with what you were doing"
                + FaultLog.record(failure).map(log -> " and the log " + log).orElse("") + ".";
    }
}
