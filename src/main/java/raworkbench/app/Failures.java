package raworkbench.app;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import raworkbench.core.BadInputException;

/** Puts a failure into words for the user. Neither the window nor the command line shows a stack trace. */
public final class Failures {
    private static final int MOST_CAUSES = 20;

    private Failures() {}

    public static boolean isOwnFault(Throwable failure) {
        return known(failure).isEmpty();
    }

    /** Picocli, JavaFX, H2 and parallel streams each wrap what was thrown. A lack of memory is behind whatever it led to. */
    private static Optional<String> known(Throwable failure) {
        List<Throwable> causes = Stream.iterate(failure, Objects::nonNull, Throwable::getCause)
                .limit(MOST_CAUSES)
                .toList();
        if (causes.stream().anyMatch(OutOfMemoryError.class::isInstance)) {
            return Optional.of(
                    "There is not enough memory for this input. Give Java more, as in java -Xmx4g -jar ra-workbench.jar.");
        }
        return causes.stream()
                .filter(BadInputException.class::isInstance)
                .findFirst()
                .map(refusal -> String.valueOf(refusal.getMessage()));
    }

    public static String explain(Throwable failure) {
        return known(failure).orElseGet(() -> ownFault(failure));
    }

    private static String ownFault(Throwable failure) {
        String where = Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("raworkbench."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return "A fault in RA Workbench stopped this (" + failure + where
                + "). Please report it, with what you were doing.";
    }
}
