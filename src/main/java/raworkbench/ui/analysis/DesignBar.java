package raworkbench.ui.analysis;

import java.util.List;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.BadInputException;
import raworkbench.core.rules.ProposedScenario;
import raworkbench.core.rules.Scenario;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.DesignDraft;

/** Picks the design, names it, and picks the months and resources that it is tried on. */
final class DesignBar extends HBox {
    private final DesignDraft draft;
    private final ScopeFields scope;
    private final ComboBox<String> design = Widgets.withId("design", Widgets.choice(List.of(""), "", name -> name));
    private final TextField name = Widgets.field("design-name", "", "Save a copy as…");
    private final Label said = Widgets.withId("design-said", Widgets.label(""));
    private final WhereMenu where;
    private final Drawn drawn = new Drawn();

    DesignBar(DesignDraft draft, Node last) {
        super(8);
        this.draft = draft;
        setAlignment(Pos.CENTER_LEFT);
        getStyleClass().addAll("param-bar", "design-bar");
        scope = Widgets.whole(new ScopeFields(draft.workspace()));
        where = new WhereMenu(draft.workspace(), draft.model());
        design.setMinWidth(130);
        design.setMaxWidth(190);
        Widgets.onPick(design, draft::open);
        name.setPrefWidth(130);
        name.setMinWidth(110);
        Widgets.tip(name, "Type a name and press Enter. Every change is saved in the store at once.");
        name.setOnAction(event -> rename());
        getChildren()
                .addAll(
                        scope,
                        where,
                        Widgets.fixed("Design", "muted"),
                        design,
                        name,
                        Widgets.tip(
                                Widgets.smallButton("design-new", "New", Feather.PLUS, draft::startAfresh),
                                "Start another design from the rules in force"),
                        said,
                        Widgets.spacer(),
                        last);
    }

    void render() {
        scope.render();
        where.render();
        Scenario scenario = draft.scenario();
        Widgets.offer(design, draft.names(), scenario.name());
        if (drawn.isStale(scenario)) {
            name.clear();
            name.setPromptText(draft.isSaved() ? "Rename…" : "Save a copy as…");
            say(ProposedScenario.TIERED.scenario().equals(scenario) ? "Made-up numbers" : "", false);
        }
    }

    private void rename() {
        try {
            draft.rename(name.getText());
        } catch (BadInputException refused) {
            say(String.valueOf(refused.getMessage()), true);
        }
    }

    private void say(String words, boolean wrong) {
        said.setText(words);
        said.setTooltip(Widgets.tooltip(words));
        Widgets.mark(said, "danger", wrong);
    }
}
