package raworkbench.ui.common;

import java.util.ArrayList;
import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.ForWindow;
import raworkbench.core.Notice;
import raworkbench.core.Text;

/** A line beside a result that says what it rests on. A click shows the notices in full. */
public final class NoticeStrip extends HBox {
    private static final int PER_TOPIC = 25;
    private static final int LINE_WIDTH = 620;

    private final Label summary = Widgets.withId("notice-summary", new Label());
    private List<Notice> notices = List.of();

    public NoticeStrip() {
        setId("notice-strip");
        getStyleClass().add("notice-strip");
        Hyperlink details = new Hyperlink("Details");
        details.setMinWidth(USE_PREF_SIZE);
        details.setOnAction(event -> popUp(details, notices, PopOver.ArrowLocation.TOP_RIGHT));
        getChildren().addAll(summary, Widgets.spacer(), details);
    }

    public void show(List<Notice> all) {
        notices = Notice.folded(all, Integer.MAX_VALUE);
        Widgets.reveal(this, !notices.isEmpty());
        if (notices.isEmpty()) {
            return;
        }
        List<String> parts = new ArrayList<>();
        notices.stream()
                .filter(notice -> notice.level() == Notice.Level.WARNING)
                .map(notice -> Text.capitalized(notice.topic()))
                .distinct()
                .forEach(parts::add);
        List<String> assumed = notices.stream()
                .filter(notice -> notice.level() == Notice.Level.ASSUMED)
                .map(Notice::topic)
                .distinct()
                .toList();
        if (!assumed.isEmpty()) {
            parts.add("Rests on assumed rules: " + String.join(", ", assumed));
        }
        List<Notice> notes = notices.stream()
                .filter(notice -> notice.level() == Notice.Level.NOTE)
                .toList();
        if (parts.isEmpty()) {
            parts.add(notes.get(0).text()
                    + (notes.size() > 1 ? "   ·   " + Text.count(notes.size() - 1L, "more note") : ""));
        } else if (!notes.isEmpty()) {
            parts.add(Text.count(notes.size(), "note"));
        }
        summary.setText(ForWindow.words(
                notices.size() == 1 && assumed.isEmpty() ? notices.get(0).text() : String.join("   ·   ", parts)));
        summary.setGraphic(icon(notices.get(0)));
        Widgets.mark(this, "warning", notices.get(0).level() != Notice.Level.NOTE);
    }

    public static void popUp(Node owner, List<Notice> notices, PopOver.ArrowLocation arrow) {
        VBox list = new VBox();
        list.getStyleClass().add("notice-list");
        for (Notice notice : Notice.folded(notices, PER_TOPIC)) {
            Label line = Widgets.paragraph(ForWindow.words(notice.text()));
            line.setGraphic(icon(notice));
            line.setGraphicTextGap(10);
            // Without a width of its own, its height would be reckoned for a single line.
            line.setPrefWidth(LINE_WIDTH);
            list.getChildren().add(line);
        }
        ScrollPane scroll = new ScrollPane(list);
        scroll.setHbarPolicy(ScrollPane.ScrollBarPolicy.NEVER);

        scroll.setMaxHeight(420);
        PopOver popOver = new PopOver(scroll);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(arrow);
        popOver.getRoot().getStylesheets().addAll(owner.getScene().getStylesheets());
        popOver.show(owner);
    }

    private static FontIcon icon(Notice notice) {
        return new FontIcon(
                switch (notice.level()) {
                    case WARNING -> Feather.ALERT_TRIANGLE;
                    case ASSUMED -> Feather.HELP_CIRCLE;
                    case NOTE -> Feather.INFO;
                });
    }
}
