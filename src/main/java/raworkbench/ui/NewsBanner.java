package raworkbench.ui;

import java.nio.file.Path;
import java.util.List;
import javafx.scene.control.Control;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Text;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.CaseNews;

/** Says what the last import changed, and when the case's folders hold something new. */
final class NewsBanner extends VBox {
    private final CaseNews news;
    private final Label changed = Widgets.withId("changed-words", Widgets.label(""));
    private final Label waiting = Widgets.withId("new-files", Widgets.label(""));
    private final HBox changedLine;
    private final HBox waitingLine;

    NewsBanner(PageContext context) {
        news = context.workspace().news();
        changedLine = line(
                changed,
                Widgets.link(
                        "see-changes",
                        "See what changed",
                        () -> news.changes().ifPresent(context.importPrompts()::showChanges)),
                Widgets.link("dismiss-changes", "Dismiss", news::dismissChanges));
        waitingLine = line(
                waiting,
                Widgets.smallButton("refresh", "Refresh (F5)", Feather.REFRESH_CW, context.importPrompts()::refresh),
                Widgets.link("put-off", "Not now", news::putOff));
        disableProperty().bind(context.busy());
        getChildren().addAll(changedLine, waitingLine);
    }

    private static HBox line(Label words, Control action, Control dismiss) {
        action.setMinWidth(USE_PREF_SIZE);
        dismiss.setMinWidth(USE_PREF_SIZE);
        return Widgets.styled(new HBox(words, action, Widgets.spacer(), dismiss), "what-if-banner", "news");
    }

    void render() {
        Widgets.reveal(changedLine, news.changes().isPresent());
        news.changes()
                .ifPresent(made -> changed.setText("Imported. " + made.summary()
                        + (made.lacked().isEmpty()
                                ? ""
                                : " The new files lack "
                                        + Text.count(made.lacked().size(), "earlier row") + ".")));
        List<Path> files = news.newFiles();
        Widgets.reveal(waitingLine, !files.isEmpty());
        waiting.setText(Text.count(files.size(), "file") + " new or changed since the last import: "
                + Text.some(files.stream().map(Path::getFileName).toList(), 3) + ".");
    }
}
