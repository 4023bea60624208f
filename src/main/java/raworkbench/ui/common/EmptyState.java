package raworkbench.ui.common;

import atlantafx.base.theme.Styles;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.cases.Sample;
import raworkbench.ui.model.Page;

/** What a page shows when it has nothing to show: why, and what to do next. */
public final class EmptyState extends VBox {
    public EmptyState(Desk desk, Ikon icon, String title, String advice, Button... actions) {
        setId("empty");
        getStyleClass().add("empty-state");
        if (desk.workspace().loaded().isEmpty()
                && desk.workspace().tasks().status().busy()) {
            getChildren().add(Widgets.label("Opening…", "heading", "muted"));
            return;
        }
        Label text = Widgets.paragraph(advice, "muted");
        text.setMaxWidth(620);
        text.setTextAlignment(TextAlignment.CENTER);
        actions[0].getStyleClass().add(Styles.ACCENT);
        HBox buttons = new HBox(10, actions);
        buttons.setAlignment(Pos.CENTER);
        buttons.disableProperty().bind(desk.busy());
        StackPane picture = new StackPane(new FontIcon(icon));
        picture.getStyleClass().add("picture");
        getChildren().addAll(picture, Widgets.label(title, "heading"), text, buttons);
    }

    /** For a store that could not be opened. */
    public static EmptyState ofStore(Desk desk) {
        return new EmptyState(
                desk,
                Feather.ALERT_TRIANGLE,
                "The store is not open",
                desk.workspace().storePath() + " could not be opened, and was left as it was.",
                Widgets.withId("try-again", Widgets.button("Try again", Feather.REFRESH_CW, desk.workspace()::start)),
                Widgets.withId("restore", Widgets.button("Restore a backup…", Feather.ARCHIVE, desk::restore)));
    }

    public static Button importButton(Desk desk) {
        return Widgets.button("Import files…", Feather.UPLOAD, desk::importFiles);
    }

    public static Button nqcButton(Desk desk) {
        return Widgets.withId("show-nqc", Widgets.button("Estimate at NQC", Feather.ZAP, desk.actions()::showAtNqc));
    }

    public static Button sampleButton(Desk desk, Sample sample, Page page) {
        return Widgets.withId(
                "open-sample",
                Widgets.button(
                        "Open a sample", Feather.PLAY, () -> desk.actions().open(sample, page)));
    }
}
