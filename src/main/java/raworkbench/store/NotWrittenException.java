package raworkbench.store;

import org.jspecify.annotations.Nullable;
import raworkbench.core.BadInputException;
import raworkbench.core.Remedy;

/** A store could not be written, as on a full disk. It says nothing against the data. */
public final class NotWrittenException extends BadInputException {
    private static final long serialVersionUID = 1L;

    NotWrittenException(String message, @Nullable Throwable cause, Remedy... remedies) {
        super(message, cause, remedies);
    }
}
