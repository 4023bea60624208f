package raworkbench.app.raaim;

import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.WindowHints;

/** An operation on RAAIM's results, which what-if edits therefore reach. */
public abstract class RaaimOperation extends Operation {
    private final WindowHints hints;

    protected RaaimOperation(
            String command, String title, String description, List<DetailLevel> levels, WindowHints hints) {
        super(command, title, description, levels, SharedOption.RESOURCE, SharedOption.MONTH, SharedOption.WHAT_IF);
        this.hints = hints;
    }

    @Override
    public final WindowHints hints() {
        return hints;
    }
}
