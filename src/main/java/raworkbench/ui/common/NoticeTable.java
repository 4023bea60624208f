package raworkbench.ui.common;

import java.util.List;
import javafx.event.ActionEvent;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.table.out.ResultTable;

/** Notices one to a row, with the picked one in full beneath, and its remedies. */
final class NoticeTable extends VBox {
    private final PageContext context;
    private final Label picked = Widgets.withId("notice-picked", Widgets.paragraph(""));
    private final HBox remedies = Widgets.row(6);

    private NoticeTable(PageContext context, String title, List<Notice> notices) {
        super(8);
        this.context = context;
        DataTable table = new DataTable(context, "instances");
        getChildren().addAll(Widgets.row(8, Widgets.spacer(), table.tools()), table, picked, remedies);
        table.show(
                title,
                ResultTable.<Notice>of("notices")
                        .text("about", "About", notice -> notice.subject().words())
                        .unlessBlankIn(notices)
                        .text("fact", "What", notice -> Text.capitalized(notice.fact()))
                        .usd("change_usd", "Change ($)", Notice::effect)
                        .unlessBlankIn(notices)
                        .from(notices::stream),
                0,
                row -> pick(notices.get(row)));
        pick(notices.get(0));
        remedies.addEventHandler(
                ActionEvent.ACTION, event -> getScene().getWindow().hide());
    }

    static void open(PageContext context, String title, List<Notice> notices) {
        context.dialogs()
                .show(title, new NoticeTable(context, title, notices), 980, 175 + 25 * Math.min(12, notices.size()));
    }

    private void pick(Notice notice) {
        picked.setText(notice.textWithAdvice());
        remedies.getChildren().setAll(context.remedies().small(List.of(notice)));
    }
}
