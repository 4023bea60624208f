package raworkbench.ui.model.statement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import raworkbench.app.statement.CauseOffer;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.study.StudyCache;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.check.mistake.Change;
import raworkbench.raaim.edit.Edit;
import raworkbench.ui.model.Workspace;
import raworkbench.ui.model.task.Tasks;

/** The picked line's causes: which one is picked, in which ways, and what can be done with it. */
public final class CausesModel {
    private final Workspace workspace;
    private final Runnable changed;
    private @Nullable CheckedLine line;
    private int picked;
    private List<List<Reason.Way>> choices = List.of();
    private @Nullable CauseOffer offer;

    private Runnable cancel = () -> {};

    /** The case that the offer is for. Edits that the check leaves out change it, though not the line. */
    private @Nullable StudyCache offeredFor;

    public CausesModel(Workspace workspace, Runnable changed) {
        this.workspace = workspace;
        this.changed = changed;
    }

    /** Shows a line. A new one opens on the cause that is being tried, or else on its first. */
    public void show(CheckedLine next) {
        boolean same =
                line != null && line.finding().equals(next.finding()) && line.restsOnEdits() == next.restsOnEdits();
        line = next;
        if (!same) {
            pick(IntStream.range(0, causes().size())
                    .filter(at -> !tried(causes().get(at)).isEmpty())
                    .findFirst()
                    .orElse(0));
        } else if (!current().equals(offeredFor)) {
            work();
        } else {
            changed.run();
        }
    }

    public CheckedLine line() {
        return requireNonNull(line);
    }

    public List<Finding.Candidate> causes() {
        return line().finding().candidates();
    }

    public int picked() {
        return picked;
    }

    public Finding.Candidate cause() {
        return causes().get(picked);
    }

    public void pick(int index) {
        picked = index;
        List<Reason.Way> tried = tried(cause());
        choices = tried.isEmpty()
                ? cause().reasons().stream().map(Reason::ways).toList()
                : tried.stream().map(List::of).toList();
        work();
    }

    /** Picks a way for one of the cause's reasons, and keeps the other's. */
    public void pickWay(int reason, Reason.Way way) {
        List<Reason.Way> ways = new ArrayList<>(ways());
        ways.set(reason, way);
        choices = ways.stream().map(List::of).toList();
        work();
    }

    /** A way for each of the cause's reasons, or none if any has no way. */
    public List<Reason.Way> ways() {
        if (offer != null && !offer.ways().isEmpty()) {
            return offer.ways();
        }
        return choices.stream().anyMatch(List::isEmpty)
                ? List.of()
                : choices.stream().map(ways -> ways.get(0)).toList();
    }

    /** The picked cause, narrowed to the ways that the user has picked or is trying, if those give the statement's amount. */
    public Finding.Candidate chosen() {
        boolean narrowed = choices.stream().allMatch(ways -> ways.size() == 1);
        boolean fits = choices.size() == 1
                || offer().filter(found -> !found.whatIf().isEmpty() || found.acceptance() != null)
                        .isPresent();
        return narrowed && fits ? cause().narrowedTo(ways()) : cause();
    }

    /** Empty while it is being worked out, and for a cause that is no change at all. */
    public Optional<CauseOffer> offer() {
        return Optional.ofNullable(offer);
    }

    /** The ways of a cause whose edits are all on the Month page, or none. */
    public List<Reason.Way> tried(Finding.Candidate cause) {
        List<Edit> made = workspace.history().edits();
        List<Reason.Way> ways = new ArrayList<>();
        for (Reason reason : cause.reasons()) {
            reason.ways().stream()
                    .filter(way -> !ways.contains(way)
                            && way.change() instanceof Change change
                            && !change.edits().isEmpty()
                            && made.containsAll(change.edits()))
                    .findFirst()
                    .ifPresent(ways::add);
        }
        return ways.size() == cause.reasons().size() && !line().restsOnEdits() ? ways : List.of();
    }

    /** The user's own edits to the month, which trying a cause would undo. */
    public long editsInTheWay() {
        return line().restsOnEdits()
                ? 0
                : workspace.history().edits().stream()
                        .filter(edit -> line().isTouchedBy(edit) && !line().hasCauseWith(edit))
                        .count();
    }

    private StudyCache current() {
        return workspace.loaded().orElseThrow().cache();
    }

    private void work() {
        cancel.run();
        offer = null;

        StudyCache current = current();
        offeredFor = current;
        CheckedLine asked = line();
        List<List<Reason.Way>> wanted = choices;
        if (wanted.stream().anyMatch(ways -> !ways.isEmpty())) {
            cancel = workspace
                    .tasks()
                    .attempt(
                            "Trying the cause",
                            progress -> CauseOffer.of(asked, current, wanted, progress),
                            this::finish,
                            why -> finish(new CauseOffer(
                                    List.of(),
                                    List.of(),
                                    null,
                                    why.map(Tasks.Failure::why).orElse("Cancelled before it was tried."))));
        }
        changed.run();
    }

    private void finish(CauseOffer found) {
        offer = found;
        changed.run();
    }
}
