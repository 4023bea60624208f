package raworkbench.app.raaim;

import java.util.List;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Operation;

/** An operation on RAAIM's results, which what-if edits therefore reach. */
public abstract class RaaimOperation extends Operation {
    protected RaaimOperation(String command, String title, String description, List<DetailLevel> levels) {
        super(command, title, description, levels, Narrowing.RESOURCE, Narrowing.MONTH);
    }

    @Override
    public final boolean takesWhatIf() {
        return true;
    }
}
