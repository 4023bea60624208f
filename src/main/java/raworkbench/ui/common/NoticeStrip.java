package raworkbench.ui.common;

import static java.util.Comparator.comparing;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.controlsfx.control.PopOver;
import raworkbench.core.Notice;
import raworkbench.core.NoticeGroup;
import raworkbench.core.Text;

/** The yellow line: the few things that bear most on a page's figures. It is absent when nothing does. */
public final class NoticeStrip extends HBox {
    private static final int MOST_THINGS = 3;

    private final PageContext context;
    private final VBox things = new VBox();
    private final Hyperlink details = Widgets.link("notice-details", "", this::popUp);
    private List<Notice> notices = List.of();

    public NoticeStrip(PageContext context) {
        this.context = context;
        setId("notice-strip");
        getStyleClass().add("notice-strip");
        setMinHeight(USE_PREF_SIZE);

        things.setMinWidth(0);
        things.setPrefWidth(0);
        HBox.setHgrow(things, Priority.ALWAYS);
        getChildren().addAll(things, details);
        Widgets.reveal(this, false);
    }

    public void show(List<Notice> all) {
        if (all.equals(notices)) {
            return;
        }
        notices = all;
        // Where no dollars rank them, what marks a figure comes before what only cautions.
        List<NoticeGroup> groups = NoticeGroup.of(all.stream()
                .filter(Notice::bearsOnFigures)
                .sorted(comparing(Notice::mark).reversed())
                .toList());
        things.getChildren()
                .setAll(groups.stream().limit(MOST_THINGS).map(this::thing).toList());
        details.setText(groups.size() > MOST_THINGS ? groups.size() - MOST_THINGS + " more" : "Details");
        Widgets.reveal(this, !groups.isEmpty());
    }

    private void popUp() {
        NoticeList.popUp(context, details, notices, PopOver.ArrowLocation.TOP_RIGHT);
    }

    private Node thing(NoticeGroup group) {
        Label title = Widgets.fixed(group.first().kind().title(), "notice-title");
        title.setGraphic(NoticeList.icon(group.first()));
        Label summary = Widgets.withId("notice-summary", Widgets.label(inBrief(group)));
        Widgets.tip(summary, group.summary());
        HBox row = Widgets.row(8, title, summary);
        context.remedies().small(group.instances()).stream().findFirst().ifPresent(row.getChildren()::add);
        row.getStyleClass().add("thing");
        return row;
    }

    /** A fleet's names would fill the line before anything was said of them. */
    private static String inBrief(NoticeGroup group) {
        long resources = group.instances().stream()
                .map(notice -> notice.subject().resourceId())
                .filter(id -> !id.isEmpty())
                .distinct()
                .count();
        return resources > 1
                ? Text.count(resources, "resource") + ", such as "
                        + group.first().text()
                : group.summary();
    }
}
