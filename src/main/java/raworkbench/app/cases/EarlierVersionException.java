package raworkbench.app.cases;

import raworkbench.core.BadInputException;

/** An import that would have to replace an earlier version of a file. Nothing was changed, and the user may be asked. */
public final class EarlierVersionException extends BadInputException {
    private static final long serialVersionUID = 1L;

    private final String situation;

    EarlierVersionException(String file, String source) {
        this(
                file.equals(source)
                        ? "The case holds an earlier version of " + file + "."
                        : "The case holds an earlier version of " + file + ", imported with " + source + ".");
    }

    private EarlierVersionException(String situation) {
        super(
                situation
                        + " To replace it, add --replace, or re-import it (store reimport). To keep both, give the new one another name.");
        this.situation = situation;
    }

    /** Says what is wrong, without the advice on how to fix it. */
    public String situation() {
        return situation;
    }
}
