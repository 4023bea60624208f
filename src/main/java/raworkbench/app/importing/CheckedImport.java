package raworkbench.app.importing;

import java.util.List;
import java.util.function.Supplier;
import raworkbench.app.cases.OpenedCase;
import raworkbench.core.Notice;
import raworkbench.table.FilePart;
import raworkbench.table.Problems;

/**
 * An import that has been read and checked against the case. Nothing is stored yet.
 *
 * @param questions the open ones, which are all about later files. Until they are answered, the later file wins
 * @param changes it reads the case as it is, so it must be asked before the import is stored
 */
public record CheckedImport(
        boolean startsCase,
        List<FilePart> parts,
        List<Notice> notices,
        List<Notice> questions,
        Supplier<ImportChanges> changes,
        Supplier<OpenedCase> storing) {
    /** Stores it in one transaction, unless a question is open. */
    public OpenedCase store() {
        Problems.refuseIfUnanswered(questions);
        return storing.get();
    }
}
