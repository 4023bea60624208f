package raworkbench.ui.model;

import java.time.LocalDate;
import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.app.check.Check;
import raworkbench.app.operation.Link;
import raworkbench.app.statement.Acceptance;
import raworkbench.app.statement.CauseOffer;
import raworkbench.app.statement.CheckedLine;
import raworkbench.core.Product;
import raworkbench.core.statement.LineKey;

/** Tries the cause of a statement's difference as a what-if, or accepts it. */
public record CauseActions(Workspace workspace) {
    /**
     * Opens the Month page with the cause's edits. Unless the line was checked with the month's edits, they are undone
     * first, and the Statement page then leaves edits out, so that it still lists the causes.
     */
    public void tryOut(CheckedLine line, CauseOffer offer) {
        LineKey key = line.finding().key();
        if (!line.restsOnEdits()) {
            workspace.includeEdits(false);
        }
        open(line, CauseOffer.tellingDay(offer.ways()).orElse(null));
        Position month =
                workspace.position().ofResource(key.resourceId()).on(key.month().atDay(1));
        workspace.edit(history -> {
            if (!line.restsOnEdits()) {
                history.discard(line::hasCauseWith);
                history.undoAll(month);
            }
            history.addAllAsOne(offer.whatIf());
        });
    }

    /** Shows the line's month, on this day or else the most telling one. */
    public void open(CheckedLine line, @Nullable LocalDate day) {
        LineKey key = line.finding().key();
        workspace.open(
                new Link.ToMonth("", key.resourceId(), key.month(), day, Product.named(key.product()), List.of()));
    }

    /** Saves the change. A cause that was being tried is then dropped, or it would count twice. */
    public void accept(CheckedLine line, Acceptance acceptance) {
        LoadedCase loaded = workspace.loaded().orElseThrow();
        // The page opens on its largest difference, so the line has to be picked to stay in view once it matches.
        workspace.go(AnalysisModel.atRow(
                workspace.position(), new Check(), "line", line.finding().key().toString()));
        workspace.change(
                "Accepting the cause",
                (opened, progress) -> acceptance.saveTo(
                        workspace.cases(), opened, loaded.study().layers().scenario(), progress),
                () -> {
                    workspace.edit(history -> history.discard(line::hasCauseWith));
                    if (workspace.history().edits().isEmpty()) {
                        workspace.includeEdits(true);
                    }
                });
    }
}
