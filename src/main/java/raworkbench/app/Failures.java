package raworkbench.app;

import java.util.Arrays;
import raworkbench.core.BadInputException;

/** Puts a failure into words for the user. Neither the window nor the command line shows a stack trace. */
public final class Failures {
    private Failures() {}

    public static boolean isOwnFault(Throwable failure) {
        return !(failure instanceof BadInputException || failure instanceof OutOfMemoryError);
    }

    public static String explain(Throwable failure) {
        if (failure instanceof BadInputException) {
            return String.valueOf(failure.getMessage());
        }
        if (failure instanceof OutOfMemoryError) {
            return "There is not enough memory for this input. Give Java more, as in java -Xmx4g -jar ra-workbench.jar.";
        }
        String where = Arrays.stream(failure.getStackTrace())
                .filter(frame -> frame.getClassName().startsWith("raworkbench."))
                .findFirst()
                .map(frame -> " in " + frame.getFileName() + ", line " + frame.getLineNumber())
                .orElse("");
        return "A fault in RA Workbench stopped this (" + failure + where
                + "). Please report it, with what you were doing.";
    }
}
