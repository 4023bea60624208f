package raworkbench.ui.data;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.VBox;
import raworkbench.app.cases.CaseTables;
import raworkbench.core.Text;
import raworkbench.table.out.ResultTable;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Tabs;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Position;

/** The picked resource's records in the picked month, to check that they were read as meant. */
final class RecordsPanel extends VBox {
    private final PageContext context;
    private final DataTable table;
    private final Label title = Widgets.label("", "panel-title");
    private final Tabs tabs = new Tabs("records", this::pick);
    private List<String> names = List.of();
    private String picked = "";

    RecordsPanel(PageContext context) {
        this.context = context;
        getStyleClass().add("panel");
        table = new DataTable(context, "records");
        getChildren().addAll(Widgets.row(8, title, Widgets.spacer(), table.tools()), tabs, table);
    }

    private void pick(int index) {
        picked = names.get(index);
        render();
    }

    void render() {
        Position position = context.workspace().position();
        List<ResultTable> tables = context.workspace()
                .loaded()
                .map(loaded -> CaseTables.records(loaded.study(), position.resource(), position.month()))
                .orElse(List.of());
        Widgets.reveal(this, !tables.isEmpty());
        if (tables.isEmpty()) {
            return;
        }
        List<String> present = tables.stream().map(ResultTable::name).toList();
        int at = Math.max(0, present.indexOf(picked));
        names = present;
        tabs.show(present.stream().map(Text::capitalized).toList(), at);
        title.setText("Records of " + position.resource() + " in " + Text.month(position.month()) + ", as read");
        table.show(position.resource() + " " + present.get(at), tables.get(at), -1, row -> {});
    }
}
