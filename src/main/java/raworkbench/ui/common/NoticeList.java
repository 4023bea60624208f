package raworkbench.ui.common;

import static java.util.stream.Collectors.joining;

import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.Node;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.core.Notice;
import raworkbench.core.NoticeGroup;
import raworkbench.core.Remedy;
import raworkbench.core.Text;

/** Notices in full: an entry for each kind, with its remedies, and a table of its instances a click away. */
public final class NoticeList extends VBox {
    private static final int POP_UP_WIDTH = 660;

    private final PageContext context;

    public NoticeList(PageContext context) {
        this.context = context;
        getStyleClass().add("notice-list");
    }

    public void show(List<Notice> notices) {
        getChildren().setAll(NoticeGroup.of(notices).stream().map(this::entry).toList());
    }

    public static void popUp(PageContext context, Node owner, List<Notice> notices, PopOver.ArrowLocation arrow) {
        NoticeList list = new NoticeList(context);
        list.show(notices);
        ScrollPane scroll = new FittedScroll(POP_UP_WIDTH);
        scroll.setContent(list);
        PopOver popOver = new PopOver(scroll);
        popOver.setDetachable(false);
        popOver.setAnimated(false);
        popOver.setArrowLocation(arrow);
        popOver.getRoot().getStylesheets().addAll(owner.getScene().getStylesheets());
        list.addEventHandler(ActionEvent.ACTION, event -> popOver.hide());
        popOver.show(owner);
        // Otherwise a stray key would press the first remedy.
        scroll.requestFocus();
    }

    private Node entry(NoticeGroup group) {
        VBox words = new VBox(3, Widgets.label(group.title(), "panel-title"), Widgets.paragraph(withAdvice(group)));
        FlowPane buttons = new FlowPane(6, 4);
        buttons.getChildren().addAll(context.remedies().small(group.instances()));
        if (group.instances().size() > 1) {
            buttons.getChildren()
                    .add(Widgets.smallButton(
                            "all-" + Text.key(group.first().kind().name()),
                            "See all " + Text.number(group.instances().size()),
                            Feather.LIST,
                            () -> NoticeTable.open(context, group.title(), group.instances())));
        }
        if (!buttons.getChildren().isEmpty()) {
            words.getChildren().add(buttons);
        }
        HBox.setHgrow(words, Priority.ALWAYS);
        return new HBox(10, icon(group.first()), words);
    }

    private static String withAdvice(NoticeGroup group) {
        return group.summary()
                + group.first().remedies(Remedy.Advice.class).stream()
                        .map(advice -> " " + advice.words())
                        .collect(joining());
    }

    static FontIcon icon(Notice notice) {
        FontIcon icon = new FontIcon(
                switch (notice.level()) {
                    case REFUSAL, WARNING -> Feather.ALERT_TRIANGLE;
                    case QUESTION, ASSUMED -> Feather.HELP_CIRCLE;
                    case NOTE -> Feather.INFO;
                });
        Widgets.mark(icon, "warning", notice.bearsOnFigures());
        return icon;
    }
}
