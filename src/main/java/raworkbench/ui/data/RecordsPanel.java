package raworkbench.ui.data;

import java.util.List;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import raworkbench.app.cases.CaseTables;
import raworkbench.core.Text;
import raworkbench.table.out.ResultTable;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.Desk;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Position;

/** The picked resource's records in the picked month, to check that they were read as meant. */
final class RecordsPanel extends VBox {
    private final Desk desk;
    private final DataTable table;
    private final Label title = Widgets.label("", "panel-title");
    private final HBox tabs = new HBox();
    private List<String> names = List.of();
    private String picked = "";

    RecordsPanel(Desk desk) {
        this.desk = desk;
        getStyleClass().add("panel");
        table = new DataTable(desk, "records");
        getChildren().addAll(Widgets.row(8, title, Widgets.spacer(), table.tools()), tabs, table);
    }

    void render() {
        Position position = desk.workspace().position();
        List<ResultTable> tables = desk.workspace()
                .loaded()
                .map(loaded -> CaseTables.records(loaded.study(), position.resource(), position.month()))
                .orElse(List.of());
        Widgets.reveal(this, !tables.isEmpty());
        if (tables.isEmpty()) {
            return;
        }
        List<String> present = tables.stream().map(ResultTable::name).toList();
        int at = Math.max(0, present.indexOf(picked));
        if (!present.equals(names)) {
            names = present;
            Switcher<String> switcher = new Switcher<>("records", present, Text::capitalized, name -> {
                picked = name;
                render();
            });
            switcher.select(present.get(at));
            tabs.getChildren().setAll(switcher);
        }
        title.setText("Records of " + position.resource() + " in " + Text.month(position.month()) + ", as read");
        table.show(position.resource() + " " + present.get(at), tables.get(at), -1, row -> {});
    }
}
