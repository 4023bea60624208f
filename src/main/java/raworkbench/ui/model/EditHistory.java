package raworkbench.ui.model;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import raworkbench.raaim.edit.Edit;

/** A case's what-if edits. Undo and redo act on one resource-month, so they never change what is out of sight. */
public final class EditHistory {
    private final List<Edit> edits = new ArrayList<>();
    private final List<Edit> undone = new ArrayList<>();

    public List<Edit> edits() {
        return List.copyOf(edits);
    }

    void reset(List<Edit> saved) {
        edits.clear();
        edits.addAll(saved);
        undone.clear();
    }

    public void add(Edit edit) {
        edits.add(edit);
        undone.removeIf(old -> old.touches(edit.resourceId(), YearMonth.from(edit.first())));
    }

    /** Adds edits without dropping those that can be redone. */
    void addAll(List<Edit> more) {
        edits.addAll(more);
    }

    public void undo(Position at) {
        move(edits, undone, at);
    }

    public void redo(Position at) {
        move(undone, edits, at);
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

    private static void move(List<Edit> from, List<Edit> to, Position at) {
        int last = last(from, at);
        if (last >= 0) {
            to.add(from.remove(last));
        }
    }

    private static int last(List<Edit> list, Position at) {
        return IntStream.range(0, list.size())
                .filter(i -> list.get(i).touches(at.resource(), at.month()))
                .max()
                .orElse(-1);
    }
}
