package raworkbench.ui;

import atlantafx.base.theme.Styles;
import java.util.List;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.ProgressBar;
import javafx.scene.layout.HBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.ui.common.NoticeStrip;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Tasks;

/** Notices, and the progress of long work with a way to cancel it. */
final class StatusBar extends HBox {
    private final Button notices;
    private List<Notice> showing = List.of();

    StatusBar(Tasks tasks) {
        getStyleClass().add("status-bar");
        notices = Widgets.button("No notices", Feather.BELL, () -> {});
        notices.setId("notices");
        notices.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
        notices.setOnAction(event -> NoticeStrip.popUp(notices, showing, PopOver.ArrowLocation.BOTTOM_LEFT));

        Label text = Widgets.label("", "muted");
        text.setId("status");
        text.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        ProgressBar bar = new ProgressBar();
        bar.setMinWidth(180);
        Button cancel = Widgets.button("Cancel", Feather.X, tasks::cancel);
        cancel.setId("cancel");
        cancel.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
        HBox progress = Widgets.row(8, bar, cancel);
        progress.setVisible(false);
        getChildren().addAll(notices, text, Widgets.spacer());

        tasks.onChange(() -> {
            Tasks.Status status = tasks.status();
            text.setText(status.text());
            progress.setVisible(status.busy());
            if (progress.getParent() == null) {
                getChildren().add(progress);
            }
            // An indeterminate bar keeps animating even while hidden.
            bar.setProgress(status.busy() ? status.share() : 0);
        });
    }

    void show(List<Notice> all) {
        showing = all.stream().distinct().toList();
        notices.setText(showing.isEmpty() ? "No notices" : Text.count(showing.size(), "notice"));
        notices.setDisable(showing.isEmpty());
        Widgets.mark(notices, "warning", showing.stream().anyMatch(notice -> notice.level() == Notice.Level.WARNING));
    }
}
