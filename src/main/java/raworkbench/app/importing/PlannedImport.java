package raworkbench.app.importing;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Optional;
import raworkbench.core.BadInputException;
import raworkbench.store.SharedCase;
import raworkbench.store.StoredImport;
import raworkbench.table.file.Input;

/**
 * An input that is to be read into a case.
 *
 * @param origin where it can be found again
 * @param replaces the import that it takes the place of
 */
record PlannedImport(Input input, String origin, Optional<StoredImport> replaces, Change allowed) {
    /** How the replaced import's files may have changed. */
    enum Change {
        ANY,
        /** A folder may gain files. But next month's download under last month's name must not silently replace it. */
        MORE_FILES,
        /** It is read again only for the copies that it had skipped. */
        NONE
    }

    /** A stored import, to be read again from where it came from. */
    static PlannedImport again(StoredImport old, Change allowed) {
        if (!canBeReadAgain(old)) {
            throw new BadInputException("The import \"" + old.source()
                    + "\" has no file to read again. To change it, remove it, and import or paste the rows again.");
        }
        try {
            return new PlannedImport(
                    Sample.at(old.source()).map(Sample::input).orElseGet(() -> Input.of(Path.of(old.source()))),
                    old.source(),
                    Optional.of(old),
                    allowed);
        } catch (BadInputException | InvalidPathException gone) {
            throw allowed == Change.NONE
                    ? cannotStandAlone(old, "is no longer there")
                    : new BadInputException(String.valueOf(gone.getMessage()), gone);
        }
    }

    /** Rows that were pasted or brought in a case file have no file. */
    static boolean canBeReadAgain(StoredImport stored) {
        return !PastedRows.isPasted(stored) && !SharedCase.brought(stored);
    }

    static BadInputException cannotStandAlone(StoredImport old, String why) {
        return new BadInputException(old.source() + " shares files with what would leave the case, and " + why
                + ", so it cannot be read in their place. Re-import it or remove it first. Nothing was changed.");
    }

    /** Its place among the case's imports. New ones come last. */
    long position() {
        return replaces.map(StoredImport::id).orElse(Long.MAX_VALUE);
    }
}
