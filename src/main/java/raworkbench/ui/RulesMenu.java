package raworkbench.ui;

import java.util.stream.Stream;
import javafx.scene.control.CustomMenuItem;
import javafx.scene.control.MenuButton;
import javafx.scene.control.MenuItem;
import javafx.scene.control.SeparatorMenuItem;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.scenario.Scenarios;
import raworkbench.app.study.Saved;
import raworkbench.app.study.Study;
import raworkbench.core.Text;
import raworkbench.core.rules.Scenario;
import raworkbench.table.out.Output;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Workspace;

/** The rules that every page works under: the case's own values, and the method or scenario laid over them. */
final class RulesMenu extends MenuButton {
    private final PageContext context;
    private final Workspace workspace;
    private final Drawn drawn = new Drawn();

    RulesMenu(PageContext context) {
        super("Rules", new FontIcon(Feather.BOOK_OPEN));
        this.context = context;
        workspace = context.workspace();
        setId("rules-menu");
        setMnemonicParsing(false);
        setMinWidth(USE_PREF_SIZE);
    }

    void render() {
        Study study = workspace.study();
        Saved saved = workspace.loaded().map(loaded -> loaded.opened().saved()).orElse(Saved.NOTHING);
        if (!drawn.isStale(study, saved.scenarios())) {
            return;
        }
        Scenario active = study.layers().scenario();
        int own = study.under(Scenario.IN_FORCE).rulebook().changes().size();
        setText(
                !active.equals(Scenario.IN_FORCE)
                        ? "Under " + Text.shortened(active.name(), 18)
                        : own == 0 ? "Published rules" : Text.count(own, "rule") + " changed");
        getItems().setAll(Widgets.item("See and change the rules…", Feather.SLIDERS, () -> workspace.show(Page.RULES)));
        if (workspace.loaded().isEmpty()) {
            return;
        }
        getItems().add(new SeparatorMenuItem());
        Scenarios.all(study, saved).forEach(scenario -> getItems().add(item(scenario, study)));
        getItems()
                .addAll(
                        new SeparatorMenuItem(),
                        Widgets.item("New scenario…", Feather.PLUS, () -> askName(saved)),
                        Widgets.item(
                                "Import a scenario…",
                                Feather.UPLOAD,
                                () -> context.files().open().forEach(context.actions()::importScenarios)));
        if (saved.scenarios().contains(active)) {
            getItems()
                    .addAll(
                            Widgets.item(
                                    "Save this scenario as a file…",
                                    Feather.DOWNLOAD,
                                    () -> context.save(
                                            active.name(),
                                            file -> Output.saveForExcel(Scenarios.file(active), file),
                                            "csv")),
                            Widgets.item(
                                    "Delete this scenario…",
                                    Feather.TRASH_2,
                                    () -> context.dialogs()
                                            .confirm(
                                                    "Delete " + active.name() + "?",
                                                    "It goes from the store, for every case.",
                                                    "Delete",
                                                    () -> context.actions().deleteScenario(active))));
        }
    }

    /** A built-in scenario has a second line, for its source, and perhaps a third. */
    private MenuItem item(Scenario scenario, Study study) {
        String headline = Text.shortened(
                scenario.name() + ": "
                        + Scenarios.summary(
                                scenario,
                                study,
                                Stream.ofNullable(workspace.shownMonth()).toList()),
                110);
        VBox lines = new VBox(Widgets.label(headline));
        String source = Scenarios.source(scenario);
        String leavesOut = Scenarios.leavesOut(scenario);
        if (!source.isEmpty()) {
            lines.getChildren().add(Widgets.label("From " + source, "caption"));
        }
        if (!leavesOut.isEmpty()) {
            lines.getChildren().add(Widgets.label("Leaves out " + leavesOut, "caption"));
        }
        FontIcon check = new FontIcon(Feather.CHECK);
        check.setVisible(scenario.equals(study.layers().scenario()));
        MenuItem item = new CustomMenuItem(Widgets.row(8, check, lines));
        item.setText(headline);
        item.setOnAction(event -> context.actions().workUnder(scenario.name()));
        return Widgets.withId("scenario-" + Text.key(scenario.name()), item);
    }

    private void askName(Saved saved) {
        TextField name = Widgets.withId("scenario-name", new TextField());
        context.dialogs()
                .form(
                        "New scenario",
                        new VBox(
                                6,
                                Widgets.captioned("Name", name),
                                Widgets.paragraph(
                                        "The Rules page opens next. Values set there go into the scenario.",
                                        "caption")),
                        "Create",
                        name,
                        () -> {
                            if (saved.scenarios().stream()
                                    .anyMatch(other -> other.name()
                                            .equalsIgnoreCase(name.getText().strip()))) {
                                throw new IllegalArgumentException("There is already a scenario with this name.");
                            }
                            context.actions().createScenario(Scenarios.checkedName(name.getText()));
                        });
    }
}
