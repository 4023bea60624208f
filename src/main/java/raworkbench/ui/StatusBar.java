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
    private final Tasks tasks;
    private final Button notices = Widgets.button("No notices", Feather.BELL, this::showNotices);
    private final Label text = Widgets.label("", "muted");
    private List<Notice> showing = List.of();
    private final ProgressBar bar = new ProgressBar();

    StatusBar(Tasks tasks) {
        this.tasks = tasks;
        getStyleClass().add("status-bar");
        notices.setId("notices");
        notices.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
        text.setId("status");
        text.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        bar.setMinWidth(180);
        Button cancel = Widgets.withId("cancel", Widgets.smallButton("Cancel", null, tasks::cancel));
        cancel.getStyleClass().add(Styles.FLAT);
        getChildren().addAll(notices, text, Widgets.spacer(), Widgets.row(8, bar, cancel));
        tasks.onChange(this::showProgress);
    }

    private void showNotices() {
        NoticeStrip.popUp(notices, showing, PopOver.ArrowLocation.BOTTOM_LEFT);
    }

    private void showProgress() {
        Tasks.Status status = tasks.status();
        text.setText(status.text());
        bar.getParent().setVisible(status.busy());
        // An indeterminate bar keeps animating even while hidden.
        bar.setProgress(status.busy() ? status.share() : 0);
    }

    void show(List<Notice> all) {

        showing = all.stream().distinct().toList();
        notices.setText(showing.isEmpty() ? "No notices" : Text.count(showing.size(), "notice"));
        notices.setDisable(showing.isEmpty());
        Widgets.mark(notices, "warning", showing.stream().anyMatch(notice -> notice.level() == Notice.Level.WARNING));
    }
}
