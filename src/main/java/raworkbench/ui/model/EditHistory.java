package raworkbench.ui.model;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import raworkbench.raaim.edit.Edit;

/** A case's what-if edits. Undo and redo act on one resource-month, so they never change what is out of sight. */
public final class EditHistory {
    private final List<Edit> edits = new ArrayList<>();
    private final List<Edit> undone = new ArrayList<>();

    /** The change that an edit is part of, if it is not alone. Equal edits may be in different changes, so identity tells them apart. */
    private final IdentityHashMap<Edit, Object> changeOf = new IdentityHashMap<>();

    public List<Edit> edits() {
        return List.copyOf(edits);
    }

    void reset(List<Edit> saved) {
        edits.clear();
        edits.addAll(saved);
        undone.clear();
        changeOf.clear();
    }

    public void add(Edit edit) {
        edits.add(edit);
        undone.removeIf(old -> old.touches(edit.resourceId(), YearMonth.from(edit.first())));
    }

    /** Adds edits to one resource-month that are undone and redone together. */
    void addAsOne(List<Edit> change) {
        change.forEach(this::add);
        join(change);
    }

    private void join(List<Edit> change) {
        Object together = new Object();
        change.forEach(edit -> changeOf.put(edit, together));
    }

    private boolean areTogether(Edit one, Edit other) {
        return changeOf.containsKey(one) && changeOf.get(one).equals(changeOf.get(other));
    }

    /** Groups some of its edits into the changes that made them. */
    List<List<Edit>> changes(List<Edit> some) {
        List<List<Edit>> changes = new ArrayList<>();
        for (Edit edit : some) {
            if (changes.isEmpty()
                    || !areTogether(edit, changes.get(changes.size() - 1).get(0))) {
                changes.add(new ArrayList<>());
            }
            changes.get(changes.size() - 1).add(edit);
        }
        return changes;
    }

    /** Adds edits that are undone and redone together, without dropping those that can be redone. */
    void addAllAsOne(List<Edit> change) {
        edits.addAll(change);
        join(change);
    }

    /** Drops edits for good, so that they cannot be redone either. */
    void discard(Predicate<Edit> unwanted) {
        edits.removeIf(unwanted);
        undone.removeIf(unwanted);
        changeOf.keySet().removeIf(unwanted);
    }

    public void undo(Position at) {
        moveChange(edits, undone, at);
    }

    public void redo(Position at) {
        moveChange(undone, edits, at);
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

    /** Moves the last edit of the resource-month, and those of its change that touch the same one. */
    private void moveChange(List<Edit> from, List<Edit> to, Position at) {
        int next = last(from, at);
        while (next >= 0) {
            Edit moved = from.remove(next);
            to.add(moved);
            next = last(from, at);
            next = next >= 0 && areTogether(moved, from.get(next)) ? next : -1;
        }
    }

    private static int last(List<Edit> list, Position at) {
        return IntStream.range(0, list.size())
                .filter(i -> list.get(i).touches(at.resource(), at.month()))
                .max()
                .orElse(-1);
    }
}
