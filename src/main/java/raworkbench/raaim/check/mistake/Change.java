package raworkbench.raaim.check.mistake;

import java.util.List;
import java.util.Map;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.edit.Edit;
import raworkbench.raaim.edit.RecordEdit;

/** What a mistake changes: the records, through what-if edits, or the month's rules. */
public record Change(List<Edit> edits, Map<RuleKey<?>, String> rules) implements Reason.Change {
    static Change of(Edit... edits) {
        return new Change(List.of(edits), Map.of());
    }

    /** How many hours later it makes an outage start or end, if it does. */
    public int shift() {
        return edits.size() == 1 && edits.get(0) instanceof RecordEdit.MoveOutageEdge moved ? moved.hours() : 0;
    }
}
