package raworkbench.raaim.check.mistake;

import java.util.List;
import java.util.Map;
import raworkbench.core.rules.RuleKey;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.edit.Edit;

/** What a mistake changes: the records, through what-if edits, or the month's rules. */
public record Change(List<Edit> edits, Map<RuleKey<?>, String> rules) implements Reason.Change {
    static Change of(Edit... edits) {
        return new Change(List.of(edits), Map.of());
    }
}
