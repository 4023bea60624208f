package raworkbench.ui.model;

import static java.util.Objects.requireNonNull;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Brief;
import raworkbench.app.operation.CommandText;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Provenance;
import raworkbench.app.operation.Request;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Selection;
import raworkbench.app.study.StudyCache;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.core.Progress;
import raworkbench.ui.model.task.Tasks;

/** Runs a page's operation in the background, and keeps what came of it. */
public final class OperationRun {
    public enum State {
        /** A long search has not been started yet. */
        WAITING,
        WORKING,
        DONE,
        REFUSED,
        CANCELLED
    }

    record Query(Operation operation, StudyCache cache, Selection selection, Map<String, String> args, Saved saved) {
        Request request(Progress progress) {
            return new Request(cache, selection, args, saved, new Selection(Set.of(), selection.months()), progress);
        }

        Outcome answer(Progress progress) {
            Outcome outcome = operation.answer(request(progress));
            outcome.levels().forEach(OutcomeTable::arrangeForWindow);
            return outcome;
        }
    }

    private final Workspace workspace;
    private @Nullable Query wanted;
    private @Nullable Outcome outcome;

    /** What the outcome answers, which is not what is wanted while newer work runs. */
    private @Nullable Query answered;

    private State state = State.CANCELLED;
    private List<Notice> refusal = List.of();
    private Runnable cancel = () -> {};

    OperationRun(Workspace workspace) {
        this.workspace = workspace;
    }

    /** Starts the query, unless it is the one that was last asked. Returns whether it did. */
    boolean ask(Query next) {
        workspace.showRun(this);
        if (next.equals(wanted)) {
            return false;
        }
        if (next.operation().waitsToStart()) {
            cancel.run();
            wanted = next;
            outcome = null;
            state = State.WAITING;
            return true;
        }
        outcome = wanted != null
                        && wanted.operation().equals(next.operation())
                        && wanted.cache().equals(next.cache())
                ? outcome
                : null;
        start(next);
        return true;
    }

    void refuse(String why) {
        leave();
        wanted = null;
        outcome = null;
        state = State.REFUSED;
        refusal = List.of(NoticeKind.BAD_INPUT.of(why));
    }

    private void start(Query next) {
        cancel.run();
        wanted = next;
        state = State.WORKING;

        cancel = workspace
                .tasks()
                .attempt(
                        next.operation().title(),
                        next::answer,
                        result -> finish(State.DONE, result, List.of()),
                        why -> finish(
                                why.isEmpty() ? State.CANCELLED : State.REFUSED,
                                null,
                                why.map(Tasks.Failure::reasons).orElse(List.of())));
    }

    private void finish(State reached, @Nullable Outcome result, List<Notice> why) {
        state = reached;
        outcome = result;
        answered = wanted;
        refusal = why;
        workspace.changed();
    }

    public void again() {
        start(requireNonNull(wanted));
        workspace.changed();
    }

    /** Cancels the work when the user leaves its page, so that the next page does not wait. */
    public void leave() {
        if (state == State.WORKING) {
            cancel.run();
            wanted = null;
        }
    }

    public State state() {
        return state;
    }

    public List<Notice> refusal() {
        return refusal;
    }

    /** While working, the last outcome of the same operation, if there is one. */
    Optional<Outcome> outcome() {
        return Optional.ofNullable(outcome);
    }

    /** Writes the outcome that is showing as a brief. It may be run on any thread. */
    public Consumer<Path> brief() {
        Provenance from = provenance().orElseThrow();
        return file -> Brief.save(from, CommandText.ofCase(from.source(), from.operation(), from.request()), file);
    }

    Optional<Provenance> provenance() {
        return outcome()
                .map(shown -> new Provenance(
                        workspace.loaded().orElseThrow().stored().name(),
                        requireNonNull(answered).operation(),
                        requireNonNull(answered).request(Progress.NONE),
                        shown));
    }
}
