package raworkbench.ui.model;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import raworkbench.raaim.edit.Edit;

/** A case's what-if edits. Undo and redo act on one resource-month, so they never change what is out of sight. */
public final class EditHistory {
    private final List<Edit> edits = new ArrayList<>();
    private final List<Edit> undone = new ArrayList<>();

    /** The edits that are undone and redone with the one before. Equal edits may be in different changes, so identity tells them apart. */
    private final Set<Edit> followers = Collections.newSetFromMap(new IdentityHashMap<>());

    public List<Edit> edits() {
        return List.copyOf(edits);
    }

    void reset(List<Edit> saved) {
        edits.clear();
        edits.addAll(saved);
        undone.clear();
        followers.clear();
    }

    public void add(Edit edit) {
        edits.add(edit);
        undone.removeIf(old -> old.touches(edit.resourceId(), YearMonth.from(edit.first())));
    }

    /** Adds edits to one resource-month that are undone and redone together. */
    void addAsOne(List<Edit> change) {
        change.forEach(this::add);
        followers.addAll(change.subList(1, change.size()));
    }

    /** Groups some of its edits into the changes that made them. */
    List<List<Edit>> changes(List<Edit> some) {
        List<List<Edit>> changes = new ArrayList<>();
        for (Edit edit : some) {
            if (changes.isEmpty() || !followers.contains(edit)) {
                changes.add(new ArrayList<>());
            }
            changes.get(changes.size() - 1).add(edit);
        }
        return changes;
    }

    /** Adds edits without dropping those that can be redone. */
    void addAll(List<Edit> more) {
        edits.addAll(more);
    }

    /** Adds edits that are undone and redone together, without dropping those that can be redone. */
    void addAllAsOne(List<Edit> change) {
        addAll(change);
        followers.addAll(change.subList(1, change.size()));
    }

    /** Drops edits for good, so that they cannot be redone either. */
    void discard(Predicate<Edit> unwanted) {
        edits.removeIf(unwanted);
        undone.removeIf(unwanted);
        followers.removeIf(unwanted);
    }

    public void undo(Position at) {
        boolean more = last(edits, at) >= 0;
        while (more) {
            more = followers.contains(move(edits, undone, at));
        }
    }

    public void redo(Position at) {
        boolean more = canRedo(at);
        while (more) {
            move(undone, edits, at);
            more = canRedo(at) && followers.contains(undone.get(last(undone, at)));
        }
    }

    /** Undoes them all. They can still be redone one by one. */
    public void undoAll(Position at) {
        while (last(edits, at) >= 0) {
            undo(at);
        }
    }

    void undoEverything() {
        while (!edits.isEmpty()) {
            undone.add(edits.remove(edits.size() - 1));
        }
    }

    public boolean canRedo(Position at) {
        return last(undone, at) >= 0;
    }

    private static Edit move(List<Edit> from, List<Edit> to, Position at) {
        Edit moved = from.remove(last(from, at));
        to.add(moved);
        return moved;
    }

    private static int last(List<Edit> list, Position at) {
        return IntStream.range(0, list.size())
                .filter(i -> list.get(i).touches(at.resource(), at.month()))
                .max()
                .orElse(-1);
    }
}
