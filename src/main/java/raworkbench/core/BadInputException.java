package raworkbench.core;

import org.jspecify.annotations.Nullable;

/** Input or a request that cannot be used. Its message is complete, and is shown to the user as it stands. */
public class BadInputException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public BadInputException(String message) {
        super(message);
    }

    public BadInputException(String message, @Nullable Throwable cause) {
        super(message, cause);
    }
}
