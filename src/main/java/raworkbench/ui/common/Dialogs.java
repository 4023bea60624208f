package raworkbench.ui.common;

import atlantafx.base.theme.Styles;
import java.util.Optional;
import javafx.application.Platform;
import javafx.beans.value.ObservableValue;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.Parent;
import javafx.scene.Scene;
import javafx.scene.control.Button;
import javafx.scene.control.ButtonBar;
import javafx.scene.control.ButtonType;
import javafx.scene.control.Dialog;
import javafx.scene.control.Label;
import javafx.scene.control.TextArea;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;
import javafx.stage.Modality;
import javafx.stage.Stage;
import javafx.stage.Window;
import raworkbench.core.BadInputException;

/** The window's dialogs. None blocks: each runs what follows from it when it closes. */
public final class Dialogs {
    private static final int WIDTH = 520;
    private static final int MARGIN = 24;

    private final Window owner;
    private boolean errorShowing;

    public Dialogs(Window owner) {
        this.owner = owner;
    }

    /** A form. If {@code submit} throws {@link IllegalArgumentException}, its message is shown and the form stays open. */
    public void form(String title, Node fields, String action, Node focus, Runnable submit) {
        Label complaint = Widgets.withId("complaint", Widgets.paragraph(" ", "complaint"));
        ButtonType ok = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(title, new VBox(8, fields, complaint), ok, ButtonType.CANCEL);
        dialog.getDialogPane().lookupButton(ok).addEventFilter(ActionEvent.ACTION, event -> {
            try {
                submit.run();
            } catch (IllegalArgumentException | BadInputException refused) {
                complaint.setText(refused.getMessage());
                dialog.getDialogPane().getScene().getWindow().sizeToScene();
                event.consume();
            }
        });
        dialog.show();
        Platform.runLater(focus::requestFocus);
    }

    public void confirm(String question, String consequence, String action, Runnable then) {
        ButtonType yes = new ButtonType(action, ButtonBar.ButtonData.OTHER);
        Dialog<ButtonType> dialog = dialog(question, Widgets.paragraph(consequence), yes, ButtonType.CANCEL);
        Node button = Widgets.styled(dialog.getDialogPane().lookupButton(yes), Styles.DANGER);
        button.addEventHandler(ActionEvent.ACTION, event -> then.run());
        dialog.show();
    }

    public void tell(String title, String text) {
        dialog(title, Widgets.paragraph(text), ButtonType.CLOSE).show();
    }

    /** Shows something that needs room, such as a table. Each of the actions closes it. */
    public void show(String title, Region content, double width, double height, Button... actions) {
        content.setPrefHeight(height);
        Dialog<ButtonType> dialog = dialog(title, content, ButtonType.CLOSE);
        widen(dialog, width, actions);

        dialog.show();
    }

    /** Makes a window that nearly covers the main one, for work that is too large for a form. */
    public Stage cover(String title, Parent content) {
        Scene scene = new Scene(
                content,
                owner.getScene().getWidth() - 2 * MARGIN,
                owner.getScene().getHeight() - 2 * MARGIN);
        scene.getStylesheets().addAll(owner.getScene().getStylesheets());
        Stage stage = new Stage();
        stage.initOwner(owner);
        stage.initModality(Modality.WINDOW_MODAL);
        stage.setTitle(title);
        stage.setScene(scene);
        stage.setX(owner.getX() + MARGIN);
        stage.setY(owner.getY() + MARGIN);
        return stage;
    }

    /** Shows why something failed, in text that can be copied. A failure that keeps recurring opens one dialog. */
    public void error(String title, String why, Button... remedies) {
        if (errorShowing) {
            return;
        }
        errorShowing = true;
        TextArea text = new TextArea(why);
        text.setId("failure");
        text.setEditable(false);
        text.setWrapText(true);
        text.setPrefRowCount(Math.max(
                3,
                Math.min(
                        16, why.lines().mapToInt(line -> 1 + line.length() / 95).sum() + 1)));
        Dialog<ButtonType> dialog = dialog(title, text, ButtonType.CLOSE);
        widen(dialog, 780, remedies);

        dialog.setOnHidden(event -> {
            errorShowing = false;
        });
        dialog.show();
    }

    private Dialog<ButtonType> dialog(String title, Node content, ButtonType... buttons) {
        Dialog<ButtonType> dialog = new Dialog<>();
        dialog.initOwner(owner);
        dialog.setTitle("RA Workbench");
        dialog.setResizable(true);
        VBox.setVgrow(content, Priority.ALWAYS);
        dialog.getDialogPane().setContent(new VBox(12, Widgets.paragraph(title, "heading"), content));
        dialog.getDialogPane().setPrefWidth(WIDTH);
        for (ButtonType type : buttons) {
            dialog.getDialogPane().getButtonTypes().add(type);
            dialog.getDialogPane().lookupButton(type).setId(type.getButtonData().isCancelButton() ? "close" : "submit");
        }
        return dialog;
    }

    /** Asks for something that takes room. The action waits until {@code unready} is false. Each of the others closes it. */
    public void ask(
            String title,
            Region content,
            double width,
            String action,
            ObservableValue<Boolean> unready,
            Runnable then,
            Button... others) {
        ButtonType ok = new ButtonType(action, ButtonBar.ButtonData.OK_DONE);
        Dialog<ButtonType> dialog = dialog(title, content, ok, ButtonType.CANCEL);
        widen(dialog, width, others);
        Node button = dialog.getDialogPane().lookupButton(ok);

        button.disableProperty().bind(unready);
        button.addEventHandler(ActionEvent.ACTION, event -> then.run());

        dialog.show();
    }

    private static void widen(Dialog<ButtonType> dialog, double width, Button... actions) {
        dialog.getDialogPane().getStyleClass().add("wide");
        dialog.getDialogPane().setPrefWidth(width);
        for (Button action : actions) {
            ButtonType type = new ButtonType(action.getText(), ButtonBar.ButtonData.LEFT);
            dialog.getDialogPane().getButtonTypes().add(type);
            Node button = dialog.getDialogPane().lookupButton(type);
            ButtonBar.setButtonUniformSize(button, false);
            button.setId(action.getId());
            button.addEventHandler(ActionEvent.ACTION, event -> action.fire());
        }
    }

    /** Gives the keyboard to the main window's control with this ID. */
    void focus(String id) {
        Optional.ofNullable(owner.getScene().lookup("#" + id)).ifPresent(Node::requestFocus);
    }
}
