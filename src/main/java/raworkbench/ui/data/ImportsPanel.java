package raworkbench.ui.data;

import static java.util.Comparator.comparing;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.cases.CaseTables;
import raworkbench.core.Notice;
import raworkbench.store.StoredImport;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.NoticeList;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;

/** What the open case was imported from. An import can be read again or removed. */
final class ImportsPanel extends HBox {
    private static final double SAID_SHARE = 0.42;

    private final PageContext context;
    private final DataTable table;
    private final HBox tools;
    private final NoticeList said;
    private final Label saidTitle = Widgets.withId("said-title", Widgets.label("", "caption"));
    private List<StoredImport> listed = List.of();
    private long pickedId;

    ImportsPanel(PageContext context) {
        this.context = context;
        table = new DataTable(context, "imports");
        HBox buttons = Widgets.row(
                8,
                Widgets.smallButton(
                        "reimport",
                        "Re-import",
                        Feather.REFRESH_CW,
                        () -> picked().ifPresent(each -> context.imports().reimport(each, context.importPrompts()))),
                Widgets.smallButton(
                        "remove-import", "Remove…", Feather.TRASH_2, () -> picked().ifPresent(this::remove)));
        buttons.disableProperty().bind(context.busy());
        tools = Widgets.row(10, buttons, table.tools());
        said = Widgets.withId("said", new NoticeList(context));
        VBox aside = Widgets.styled(new VBox(4, saidTitle, Widgets.growing(Widgets.scroll(said))), "said");
        Widgets.shareWidth(aside, this, SAID_SHARE, 0);
        getChildren().addAll(table, aside);
    }

    Node tools() {
        return tools;
    }

    void show(List<StoredImport> imports) {
        listed = imports;
        table.show(
                "Imports",
                CaseTables.imports(imports),
                picked().map(imports::indexOf).orElse(-1),
                row -> {
                    pickedId = imports.get(row).id();
                    showSaid();
                });
        showSaid();
    }

    private void showSaid() {
        List<Notice> notices = picked().map(StoredImport::notices).orElse(List.of());
        saidTitle.setText(notices.isEmpty() ? "Nothing was said at this import." : "What was said at this import");
        said.show(notices);
    }

    private Optional<StoredImport> picked() {
        return listed.stream().max(comparing(each -> each.id() == pickedId));
    }

    private void remove(StoredImport removed) {
        context.dialogs()
                .confirm(
                        "Remove this import?",
                        "The records from " + removed.source() + " leave the case. Your own files are not touched.",
                        "Remove",
                        () -> context.actions().remove(removed));
    }
}
