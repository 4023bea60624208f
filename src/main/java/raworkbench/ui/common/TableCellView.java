package raworkbench.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import java.util.function.Consumer;
import javafx.geometry.Pos;
import javafx.scene.control.OverrunStyle;
import javafx.scene.control.TableCell;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import org.jspecify.annotations.Nullable;
import raworkbench.core.RestsOn;

/** A cell of a {@link DataTable}. Text too long for it is in its tooltip. */
final class TableCellView extends TableCell<DataTable.Line, DataTable.Line> {
    /** The table's property that holds the character with which the user began to type over a cell. */
    static final String TYPED = "typed";

    private static final int LONG_TEXT = 24;

    private final DataTable owner;
    private final int column;
    private final Consumer<String> complain;
    private DataTable.@Nullable Shade shade;

    TableCellView(DataTable owner, int column, Consumer<String> complain) {
        this.owner = owner;
        this.column = column;
        this.complain = complain;
        setOnMouseClicked(event -> {
            if (shade != null
                    && event.getButton() == MouseButton.PRIMARY
                    && !event.isShiftDown()
                    && !event.isShortcutDown()) {
                shade.open().run();
            }
        });
        setOnMouseEntered(event -> {
            if (shade != null) {
                setTooltip(Widgets.tooltip(shade.tooltip().get()));
            }
        });
    }

    @Override
    protected void updateItem(DataTable.@Nullable Line line, boolean empty) {
        super.updateItem(line, empty);
        DataTable.Editor cells = owner.editor();
        String shown = line == null ? "" : owner.text(line, column);
        String original = line == null || cells == null ? "" : cells.original(line.index(), column);
        if (!isEditing()) {
            setText(shown);
            setGraphic(null);
        }
        setTextOverrun(
                shown.contains("/") || shown.contains("\\") ? OverrunStyle.CENTER_ELLIPSIS : OverrunStyle.ELLIPSIS);
        Widgets.mark(this, "changed", !original.isEmpty());
        Widgets.mark(this, "stressed", owner.isStressed(shown));
        Widgets.mark(this, "typing", isEditing());
        Widgets.mark(this, "zero", shown.matches("0(\\.0*)?"));
        Widgets.mark(this, "result", cells != null && !cells.canEdit(column));
        Tooltip tooltip = original.isEmpty() && shown.length() < LONG_TEXT
                ? null
                : Widgets.tooltip(original.isEmpty() ? shown : "As imported: " + original);

        RestsOn mark =
                line != null && column < line.cells().size() && line.cells().get(column) instanceof RestsOn ground
                        ? ground
                        : null;
        setTooltip(mark == null ? tooltip : Widgets.tooltip(mark.meaning()));
        Widgets.mark(this, "records", mark == RestsOn.RECORDS);
        Widgets.mark(this, "forecast", mark == RestsOn.FORECAST);
        Widgets.mark(this, "doubtful", mark != null && mark.compareTo(RestsOn.FORECAST) > 0);
        shadeAs(line == null ? null : owner.shade(line, column));
    }

    private void shadeAs(DataTable.@Nullable Shade next) {
        if (shade != null) {
            getStyleClass().remove(shade.style());
        }
        shade = next;
        if (next != null) {
            getStyleClass().add(next.style());
        }
        Widgets.mark(this, "shaded", next != null);
        Widgets.mark(this, "hatched", next != null && next.hatched());
    }

    @Override
    public void startEdit() {
        Object typed = getTableView().getProperties().remove(TYPED);
        super.startEdit();
        if (!isEditing()) {
            return;
        }
        String before = getText();
        TextField field = Widgets.field("cell-editor", typed == null ? before : typed.toString(), "");
        field.setAlignment(Pos.CENTER_RIGHT);
        field.setOnAction(event -> {
            event.consume();
            commit(field, before);
        });
        field.setOnKeyPressed(event -> {
            if (event.getCode() == KeyCode.ESCAPE) {
                cancelEdit();
                getTableView().requestFocus();
            }
        });
        setText("");
        setGraphic(field);
        Widgets.mark(this, "typing", true);
        field.requestFocus();
        if (typed == null) {
            field.selectAll();
        } else {
            field.end();
        }
    }

    private void commit(TextField field, String before) {
        TableView<DataTable.Line> table = getTableView();
        int row = getItem().index();
        try {

            if (!field.getText().equals(before)) {
                requireNonNull(owner.editor()).edit(row, column, field.getText());
            }
            table.edit(-1, null);
            table.requestFocus();
        } catch (IllegalArgumentException refused) {
            field.pseudoClassStateChanged(Styles.STATE_DANGER, true);
            complain.accept(String.valueOf(refused.getMessage()));
        }
    }

    @Override
    public void cancelEdit() {
        super.cancelEdit();
        updateItem(getItem(), isEmpty());
    }
}
