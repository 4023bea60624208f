package raworkbench.app.importing;

import java.util.List;
import java.util.Optional;
import raworkbench.core.BadInputException;
import raworkbench.store.StoredImport;
import raworkbench.table.file.Input;

/**
 * An input that is to be read into a case.
 *
 * @param origin where it can be found again
 * @param replaces the import that it takes the place of
 * @param readAs the imports whose mappings and answers it is read with, the oldest first
 * @param carried the replaced import's files that are no longer on disk, and whose stored rows it keeps
 * @param dropped those whose rows the user has agreed to lose
 */
record PlannedImport(
        Input input,
        String origin,
        Optional<StoredImport> replaces,
        Change allowed,
        List<StoredImport> readAs,
        List<StoredImport.File> carried,
        List<StoredImport.File> dropped) {
    /** How the files that the case holds may have changed. */
    enum Change {
        ANY,
        /** An archive may gain files. But next month's download under last month's name must not silently replace it. */
        MORE_FILES,
        /** A changed file is the next export, and the case keeps the one before. */
        NEXT,
        /** It is read again only for the copies that it had skipped. */
        NONE
    }

    PlannedImport(Input input, String origin, Optional<StoredImport> replaces, Change allowed) {
        this(input, origin, replaces, allowed, replaces.stream().toList(), List.of(), List.of());
    }

    /** Part of a folder that the case knows need hold no table. */
    boolean mayBeEmpty() {
        return input.isFolder() && !readAs.isEmpty();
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
