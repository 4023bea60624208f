package raworkbench.ui.data;

import atlantafx.base.theme.Styles;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TableCell;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import org.controlsfx.control.SearchableComboBox;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.correction.CorrectionList;
import raworkbench.core.BadInputException;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.core.correction.Verdict;
import raworkbench.table.Column;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Tabs;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.RecordActions;
import raworkbench.ui.model.RecordFields;
import raworkbench.ui.model.RecordGrid;
import raworkbench.ui.model.RecordsModel;
import raworkbench.ui.records.NewResourceForm;
import raworkbench.ui.records.RecordForm;

/** One resource's records, to check that they were read as meant and to correct them, and the list of the case's corrections. */
final class RecordsPanel extends VBox {
    private final PageContext context;
    private final RecordsModel model;
    private final DataTable table;
    private final ComboBox<String> resource = Widgets.withId("records-of", new SearchableComboBox<>());
    private final CheckBox oneMonth;
    private final Tabs tabs;
    private final Button misfits;
    private final Label remark = Widgets.withId("records-remark", Widgets.paragraph("", "caption", "as-imported"));
    private final Button add = Widgets.smallButton("record-add", "", Feather.PLUS, () -> openForm(null, null));
    private final Button change = Widgets.smallButton(
            "record-change",
            "Change…",
            Feather.EDIT_2,
            () -> openForm(pickedRows().get(0), null));
    private final Button delete;
    private final Button undo;
    private final Button keep;
    private Optional<RecordGrid> grid = Optional.empty();
    private List<Verdict> listed = List.of();
    private List<String> titles = List.of();
    /** The tab and resource that are showing, and the row picked there. */
    private final Drawn showing = new Drawn();

    private int picked = -1;

    RecordsPanel(PageContext context) {
        this.context = context;
        model = new RecordsModel(context.workspace());
        getStyleClass().addAll("panel", "records");
        table = new DataTable(context, "records");
        table.stress("Added", "Changed", "Deleted", CorrectionList.SET_ASIDE, CorrectionList.DOUBTFUL);
        table.strike(row -> grid.filter(
                        each -> row < each.rows().size() && each.rows().get(row).isDeleted())
                .isPresent());
        table.setEditor(new CellEditor());
        table.addEventFilter(MouseEvent.MOUSE_CLICKED, this::openPicker);
        resource.setPrefWidth(220);
        resource.setAccessibleText("Resource");
        resource.getStyleClass().add(Styles.SMALL);
        Widgets.onPick(resource, id -> {
            if (!id.equals(model.resource())) {
                Platform.runLater(() -> model.pickResource(id));
            }
        });
        oneMonth = Widgets.tick("records-one-month", "", model::keepToMonth);
        oneMonth.setSelected(true);
        tabs = new Tabs("records", index -> model.pickTab(titles.get(index)));
        delete = Widgets.smallButton("record-delete", "Delete", Feather.TRASH_2, () -> model.delete(pickedRows()));
        undo = Widgets.smallButton("record-undo", "", Feather.ROTATE_CCW, () -> model.undo(pickedCorrections()));
        keep = Widgets.smallButton("record-keep", "Keep", Feather.CHECK, () -> model.keep(pickedCorrections()));
        misfits = Widgets.smallButton("records-misfits", "", Feather.ALERT_TRIANGLE, model::showCorrections);
        misfits.getStyleClass().add("misfits");
        Button newResource = Widgets.withId("records-new-resource", NewResourceForm.button(context));
        newResource.getStyleClass().add(Styles.SMALL);
        HBox buttons = Widgets.row(6, add, change, delete, undo, keep, Widgets.spacer(), misfits, newResource);
        buttons.disableProperty().bind(context.busy());
        getChildren()
                .addAll(
                        Widgets.row(
                                8, Widgets.title("Records of"), resource, oneMonth, Widgets.spacer(), table.tools()),
                        tabs,
                        table,
                        remark,
                        buttons);
    }

    void render() {

        Widgets.offer(resource, model.resources(), model.resource());

        titles = model.tabs();
        String tab = model.tab();
        tabs.show(titles, titles.indexOf(tab));
        grid = model.grid();
        listed = tab.equals(RecordsModel.CORRECTIONS) ? model.verdicts() : List.of();
        Widgets.reveal(oneMonth, grid.isPresent() && model.month().isPresent());
        model.month().ifPresent(month -> oneMonth.setText(Text.month(month) + " only"));
        String title = tab.equals(RecordsModel.CORRECTIONS) ? tab : model.resource() + " " + tab;
        if (showing.isStale(title)
                || picked >= grid.map(each -> each.rows().size()).orElse(listed.size())) {
            picked = -1;
        }

        table.whenEmpty(grid.map(each -> "No " + each.kind().noun() + " here yet.")
                .orElse("No record has been added, changed or deleted."));
        table.show(title, model.table(), picked, row -> {
            picked = row;
            renderButtons();
        });
        long unsettled = model.verdicts().stream()
                .filter(verdict -> verdict.fit() != Verdict.Fit.FITS)
                .count();
        misfits.setText(Text.count(unsettled, "correction") + " to review");
        Widgets.reveal(misfits, unsettled > 0);
        renderButtons();
    }

    private void renderButtons() {
        List<RecordRow> rows = pickedRows();
        List<Verdict> verdicts = pickedVerdicts();
        Stream.of(add, change, delete).forEach(button -> Widgets.reveal(button, grid.isPresent()));
        grid.ifPresent(each -> add.setText("Add " + each.kind().noun() + "…"));
        add.setDisable(context.workspace().loaded().isEmpty());
        change.setDisable(rows.isEmpty());
        delete.setDisable(rows.stream().allMatch(RecordRow::isDeleted));
        Widgets.reveal(undo, grid.isPresent() || !listed.isEmpty());
        undo.setText(!verdicts.isEmpty() && verdicts.stream().noneMatch(Verdict::counts) ? "Drop" : "Undo");
        undo.setDisable(pickedCorrections().isEmpty());
        Widgets.reveal(
                keep,
                !verdicts.isEmpty() && verdicts.stream().allMatch(verdict -> verdict.fit() == Verdict.Fit.DOUBTFUL));
        String said = Stream.concat(
                        verdicts.stream().map(Verdict::why),
                        pickedCorrections().stream()
                                .map(Correction::differences)
                                .filter(text -> !text.isEmpty())
                                .map(text -> "As imported, " + text + "."))
                .filter(text -> !text.isEmpty())
                .findFirst()
                .orElse(rows.size() == 1 ? model.history(rows.get(0)) : "");
        Widgets.say(remark, said);
    }

    private List<RecordRow> pickedRows() {
        return grid.map(each ->
                        table.selectedRows().stream().map(each.rows()::get).toList())
                .orElse(List.of());
    }

    private List<Verdict> pickedVerdicts() {
        return listed.isEmpty()
                ? List.of()
                : table.selectedRows().stream().map(listed::get).toList();
    }

    private List<Correction> pickedCorrections() {
        return Stream.concat(
                        pickedRows().stream().flatMap(row -> Stream.ofNullable(row.correction())),
                        pickedVerdicts().stream().map(Verdict::correction))
                .toList();
    }

    private void openForm(@Nullable RecordRow row, @Nullable Column focus) {
        grid.ifPresent(each -> RecordForm.show(context, model, each.kind(), row, focus));
    }

    /** A double click on a cell that is not typed into opens the form at that field. */
    private void openPicker(MouseEvent event) {
        Node node = (Node) event.getTarget();
        while (node != null && !(node instanceof TableCell)) {
            node = node.getParent();
        }
        if (event.getClickCount() == 2
                && node instanceof TableCell<?, ?> cell
                && !cell.isEmpty()
                && !cell.getTableColumn().isEditable()
                && !pickedRows().isEmpty()
                && !context.busy().get()) {
            int position = cell.getTableView().getColumns().indexOf(cell.getTableColumn());
            openForm(
                    pickedRows().get(0),
                    grid.flatMap(each -> each.columnAt(position)).orElse(null));
        }
    }

    /** Numbers and free text are typed straight into their cells. */
    private final class CellEditor implements DataTable.Editor {
        @Override
        public boolean canEdit(int column) {
            return grid.flatMap(each -> each.columnAt(column))
                    .filter(each -> !RecordFields.isPicked(each))
                    .isPresent();
        }

        @Override
        public String original(int row, int column) {
            return grid.map(each -> each.original(row, column)).orElse("");
        }

        @Override
        public void edit(int row, int column, String typed) {
            if (context.busy().get()) {
                throw new IllegalArgumentException("The case is busy. Press Enter again when it is done.");
            }
            RecordGrid shown = grid.orElseThrow();
            Map<String, String> cells = new HashMap<>(shown.rows().get(row).cells());
            cells.put(shown.columnAt(column).orElseThrow().name(), typed);
            try {
                model.save(shown.kind(), shown.rows().get(row), cells);
            } catch (BadInputException refused) {
                throw new IllegalArgumentException(RecordActions.complaint(refused), refused);
            }
        }
    }
}
