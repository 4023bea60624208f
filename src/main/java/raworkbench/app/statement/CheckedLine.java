package raworkbench.app.statement;

import java.util.List;
import raworkbench.core.statement.Finding;
import raworkbench.raaim.check.DayDifference;
import raworkbench.raaim.edit.Edit;

/** A row of the statement check: one line, with the check that it is part of. */
public record CheckedLine(CheckedStatement statement, Finding finding) {

    /** The rows of CAISO's determinants that differ from ours. */
    public List<DayDifference> days() {
        return statement.days().differences(finding.key());
    }

    /** Whether the Month page can show it. */
    public boolean hasMonth() {
        return statement.isAssessed(finding.key());
    }

    /** Whether it was checked with what-if edits to its own resource and month. */
    public boolean restsOnEdits() {
        return statement.study().edits().stream().anyMatch(this::isTouchedBy);
    }

    public boolean isTouchedBy(Edit edit) {
        return edit.touches(finding.key().resourceId(), finding.key().month());
    }

    /** Whether the edit is one that a cause of this line would make. */
    public boolean hasCauseWith(Edit edit) {
        return finding.candidates().stream()
                .flatMap(candidate -> candidate.reasons().stream())
                .flatMap(reason -> reason.ways().stream())
                .anyMatch(way -> CauseOffer.changeOf(way).edits().contains(edit));
    }
}
