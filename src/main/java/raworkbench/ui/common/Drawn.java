package raworkbench.ui.common;

import java.util.List;

/** What a view was last drawn from, so that it is drawn again only when that changes. */
public final class Drawn {
    private List<Object> from = List.of();

    /** Says whether these differ from the last, and remembers them. */
    public boolean isStale(Object... state) {
        List<Object> before = from;
        from = List.of(state);
        return !from.equals(before);
    }
}
