package raworkbench.ui.model;

import java.util.List;
import raworkbench.app.importing.ImportChanges;
import raworkbench.core.Notice;
import raworkbench.core.Remedy;

/**
 * What an import would change, for the user to see before it replaces anything.
 *
 * @param questions about later files. The changes are those if each replaces the earlier
 * @param reasons why the case's own rows would go, if a file has changed since it was imported
 */
public record ImportReview(ImportChanges changes, List<Notice> questions, List<Notice> reasons) {
    boolean isNeeded() {
        return !questions.isEmpty() || !reasons.isEmpty() || changes.replacesAny();
    }

    /** The answers that the changes were worked out with. */
    public List<Remedy.Answer> assumed() {
        return questions.stream()
                .map(question -> Questions.offered(question).get(0))
                .toList();
    }

    /** Whether the changed file could be the next export instead. */
    public boolean mayBeNext() {
        return reasons.stream().anyMatch(reason -> reason.remedies().contains(Remedy.Action.NEXT_EXPORT));
    }
}
