package raworkbench.ui.model.month;

import java.util.List;
import raworkbench.app.check.Check;
import raworkbench.app.raaim.StatedCharge;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.MonthModel;
import raworkbench.ui.model.Position;
import raworkbench.ui.model.Workspace;

/** The statement's charges for the month in view, against the figures that the page shows. */
public record StatementLines(Workspace workspace, List<StatedCharge> charges, boolean edited) {
    public static StatementLines of(MonthModel month) {
        return new StatementLines(
                month.workspace(),
                StatedCharge.of(month.loaded().study(), month.whatIf().current()),
                month.whatIf().isEdited());
    }

    /** Says what the statement is compared with. */
    public String computed() {
        return edited ? "Computed with edits" : "Computed";
    }

    /** Shows the line on the Statement page. If the month is edited, that page applies the edits too, so that the figures agree. */
    public void open(StatedCharge charge) {
        Position there = AnalysisModel.atRow(
                workspace.position(), new Check(), "line", charge.key().toString());
        workspace.go(there);
        if (edited) {
            workspace.includeEdits(true);
        }
    }
}
