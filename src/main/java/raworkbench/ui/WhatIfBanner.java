package raworkbench.ui;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.CheckBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import raworkbench.app.operation.Operation;
import raworkbench.app.study.WhatIfNotices;
import raworkbench.raaim.edit.Edit;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Workspace;

/** Says, on each page of results, whether they include the case's what-if edits. */
final class WhatIfBanner extends HBox {
    private final Workspace workspace;
    private final Label words = Widgets.withId("what-if-words", new Label());
    private final CheckBox include;

    WhatIfBanner(Workspace workspace) {
        this.workspace = workspace;
        setId("what-if-banner");
        getStyleClass().add("what-if-banner");
        include = Widgets.tick("include-edits", "Apply them here", workspace::includeEdits);
        Hyperlink undo = Widgets.link("undo-every-edit", "Undo them all", workspace::undoEveryEdit);
        getChildren().addAll(words, Widgets.spacer(), include, undo);
    }

    /** The Month page marks its own edits, and the other pages without operations show no results of RAAIM. */
    void render() {
        List<Edit> edits = workspace.history().edits();
        Optional<Operation> operation = workspace.position().operation();
        Widgets.reveal(this, !edits.isEmpty() && operation.isPresent());
        boolean takesThem = operation
                .filter(shown -> shown.takes(Operation.SharedOption.WHAT_IF))
                .isPresent();
        boolean ofRaaim =
                operation.filter(shown -> shown.group().equals("raaim")).isPresent();
        String made = WhatIfNotices.count(edits) + " to " + WhatIfNotices.resources(edits);
        words.setText(
                workspace.includesEdits()
                        ? "These figures include " + made + "."
                        : "These figures leave out " + made
                                + (takesThem || ofRaaim ? "." : ". Edits reach RAAIM only."));
        Widgets.mark(this, "included", workspace.includesEdits());
        include.setSelected(workspace.includesEdits());
        Widgets.reveal(include, takesThem);
    }
}
