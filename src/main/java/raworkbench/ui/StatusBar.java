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
import raworkbench.ui.common.NoticeList;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.task.Tasks;

/** Notices, and the progress of long work with a way to cancel it. */
final class StatusBar extends HBox {
    private final PageContext context;
    private final Tasks tasks;
    private final Button notices = Widgets.button("notices", "No notices", Feather.BELL, this::showNotices);
    private final Label text = Widgets.label("", "muted");
    private List<Notice> showing = List.of();
    private final ProgressBar bar = new ProgressBar();

    StatusBar(PageContext context) {
        this.context = context;
        tasks = context.workspace().tasks();
        getStyleClass().add("status-bar");

        notices.getStyleClass().addAll(Styles.FLAT, Styles.SMALL);
        text.setId("status");
        text.setTextOverrun(OverrunStyle.CENTER_ELLIPSIS);
        bar.setMinWidth(180);
        Button cancel = Widgets.smallButton("cancel", "Cancel", null, tasks::cancel);
        cancel.getStyleClass().add(Styles.FLAT);
        getChildren().addAll(notices, text, Widgets.spacer(), Widgets.row(8, bar, cancel));
        tasks.onChange(this::showProgress);
    }

    private void showNotices() {
        NoticeList.popUp(context, notices, showing, PopOver.ArrowLocation.BOTTOM_LEFT);
    }

    private void showProgress() {
        Tasks.Status status = tasks.status();
        text.setText(status.text());
        bar.getParent().setVisible(status.busy());
        // An indeterminate bar keeps animating even while hidden.
        bar.setProgress(status.busy() ? status.share() : 0);
    }

    /** Counts the kinds. Only an open question gives it colour, since the yellow line has the rest. */
    void show(List<Notice> all) {
        showing = all;
        long kinds = all.stream()
                .map(notice -> List.of(notice.kind(), notice.level()))
                .distinct()
                .count();
        notices.setText(kinds == 0 ? "No notices" : Text.count(kinds, "notice"));
        notices.setDisable(kinds == 0);
        Widgets.mark(notices, "warning", all.stream().anyMatch(Notice::isQuestion));
    }
}
