package raworkbench.ui.common;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.IntConsumer;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.binding.Bindings;
import javafx.beans.property.ReadOnlyObjectWrapper;
import javafx.beans.property.SimpleStringProperty;
import javafx.beans.property.StringProperty;
import javafx.collections.FXCollections;
import javafx.collections.ObservableList;
import javafx.collections.transformation.FilteredList;
import javafx.collections.transformation.SortedList;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.SelectionMode;
import javafx.scene.control.TableColumn;
import javafx.scene.control.TablePosition;
import javafx.scene.control.TableRow;
import javafx.scene.control.TableView;
import javafx.scene.control.TextField;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;
import raworkbench.table.out.RowSums;

/** A result table that sorts, filters, copies to a spreadsheet and exports. Rows are known by their index in the result. */
public final class DataTable extends StackPane {
    /** The width that the panel around a table adds to it. */
    public static final double PANEL_PADDING = 20;

    private static final int MOST_DECIMALS = 4;

    private static final double DEFAULT_COLUMN_WIDTH = 80;
    private static final double SCROLL_BAR = 11;
    private static final double HEADER_HEIGHT = 40;
    private static final double ROW_HEIGHT = 25;

    /** Lets the user change cells, and marks those that are changed. */
    public interface Editor {
        boolean canEdit(int column);

        /** What a changed cell held at first, or empty if it is unchanged. */
        String original(int row, int column);

        /** Throws {@link IllegalArgumentException} with a message if the text is refused. */
        void edit(int row, int column, String typed);
    }

    /**
     * How a cell of a heat map looks, and where it leads.
     *
     * @param text stands for the cell's value, which is still what is sorted and exported
     * @param style a style class that colours it
     * @param hatched whether it rests on more than records
     */
    public record Shade(String text, String style, boolean hatched, Supplier<String> tooltip, Runnable open) {}

    /** Makes a table a heat map. */
    @FunctionalInterface
    public interface Shading {
        /** Gives null for a plain cell. */
        @Nullable
        Shade at(int row, int column);
    }

    record Line(int index, List<@Nullable Object> cells) {}

    private final PageContext context;
    private final TableView<Line> table = new TableView<>();
    private final ObservableList<Line> lines = FXCollections.observableArrayList();
    private final FilteredList<Line> filtered = new FilteredList<>(lines);
    private final TextField filter = new TextField();
    private final TableClipboard clipboard;
    private final HBox tools;
    private final Label placeholder = Widgets.paragraph("", "muted", "placeholder");

    private final StringProperty whenEmpty = new SimpleStringProperty("No rows");
    private TableLayout layout = TableLayout.EMPTY;
    private List<ColumnWidth> widths = List.of();

    private final Set<String> stressed = new HashSet<>();
    private String title = "";
    private IntConsumer onPick = row -> {};
    private @Nullable Editor editor;
    private Shading shading = (row, column) -> null;
    private boolean usersHeaders;
    private boolean rendering;

    public DataTable(PageContext context, String id) {
        this.context = context;
        clipboard = new TableClipboard(context, table);

        Widgets.growing(this);
        SortedList<Line> sorted = new SortedList<>(filtered);
        sorted.comparatorProperty().bind(table.comparatorProperty());
        table.setId(id);
        // The table is often laid out, or made shorter, after its row is picked.
        table.heightProperty()
                .addListener((property, before, height) -> Platform.runLater(() -> {
                    int at = table.getSelectionModel().getSelectedIndex();
                    if (at >= 0) {
                        Widgets.keepInView(table, at, table::scrollTo);
                    }
                }));
        // A table that asked for more room than it has would be drawn over the title above it.
        table.setMinSize(0, 0);
        table.setItems(sorted);
        table.setFixedCellSize(ROW_HEIGHT);
        table.getStyleClass().addAll("data-table", Tweaks.EDGE_TO_EDGE);
        table.widthProperty().addListener((property, before, width) -> fitColumns());
        // A filter that hides every row must not read as a finding.
        placeholder
                .textProperty()
                .bind(Bindings.when(Bindings.isEmpty(lines)).then(whenEmpty).otherwise("No row matches the filter."));
        table.setPlaceholder(placeholder);
        table.getSelectionModel().setSelectionMode(SelectionMode.MULTIPLE);
        table.getSelectionModel().selectedItemProperty().addListener((property, before, line) -> {
            if (!rendering && line != null) {
                Platform.runLater(() -> onPick.accept(line.index()));
            }
        });
        table.setOnKeyPressed(event -> {
            if (event.isShortcutDown() && event.getCode() == KeyCode.C) {
                copy(table.getSelectionModel().getSelectedItems());
            } else if (event.getCode() == KeyCode.ENTER) {
                openFocusedCell();
            }
        });
        getChildren().add(table);

        filter.setId(id + "-filter");
        filter.setPromptText("Filter");
        filter.setPrefWidth(130);
        filter.setMinWidth(70);
        filter.getStyleClass().add(Styles.SMALL);
        filter.textProperty().addListener((property, before, text) -> filterBy(text));
        tools = Widgets.row(
                2,
                filter,
                Widgets.iconButton(
                        id + "-copy",
                        Feather.COPY,
                        "Copy the table (Ctrl+C copies the selected rows)",
                        () -> copy(table.getItems())),
                Widgets.iconButton(id + "-export", Feather.DOWNLOAD, "Export the table…", this::export));
    }

    /** Its filter, copy and export controls, for the page to put in a toolbar. */
    public Node tools() {
        return tools;
    }

    /** Says that its headers are the user's own, so that the glossary does not explain them. */
    public void hasUsersHeaders() {
        usersHeaders = true;
    }

    /** Sets the text to show while it has no rows. */
    public void whenEmpty(String words) {
        whenEmpty.set(words);
    }

    /** Runs when a row is double-clicked, or Enter is pressed on it. */
    public void onOpen(Runnable open) {
        table.setOnMouseClicked(event -> {
            if (event.getClickCount() == 2 && event.getY() > HEADER_HEIGHT) {
                Platform.runLater(open);
            }
        });
        Widgets.onEnter(table, open);
    }

    /** Hands copied text to {@code paste}, and keeps the key from the window's own paste. */
    public void onPaste(TableClipboard.Paste paste) {
        clipboard.onPaste(paste, () -> table.getItems().equals(lines));
    }

    /** The width at which no column is cut short. */
    public double fullWidth() {
        return widths.stream().mapToDouble(ColumnWidth::wanted).sum() + SCROLL_BAR;
    }

    /** The height at which every row shows. */
    public double fullHeight() {
        return HEADER_HEIGHT + lines.size() * ROW_HEIGHT + SCROLL_BAR;
    }

    /** Highlights the cells whose whole text is one of these. */
    public void stress(String... texts) {
        stressed.clear();
        stressed.addAll(List.of(texts));
    }

    /** Strikes through the rows that pass a test, which is made as each is shown. */
    public void strike(IntPredicate struck) {
        table.setRowFactory(owner -> new TableRow<>() {
            @Override
            protected void updateItem(@Nullable Line line, boolean empty) {
                super.updateItem(line, empty);
                Widgets.mark(this, "struck", line != null && struck.test(line.index()));
            }
        });
    }

    public void setEditor(Editor cells) {
        editor = cells;
        table.setEditable(true);
        table.getSelectionModel().setCellSelectionEnabled(true);
        table.setOnKeyTyped(event -> {
            if (table.getEditingCell() == null && event.getCharacter().matches("[0-9.]") && !event.isShortcutDown()) {
                table.getProperties().put(TableCellView.TYPED, event.getCharacter());
                editFocusedCell();
            }
        });
    }

    private void editFocusedCell() {
        TablePosition<?, ?> focused = table.getFocusModel().getFocusedCell();
        if (focused.getColumn() >= 0) {
            table.edit(focused.getRow(), table.getVisibleLeafColumn(focused.getColumn()));
        }
    }

    /** Shows a result as a heat map. A click on a shaded cell opens it, as Enter does. */
    public void showShaded(String name, ResultTable result, Shading shades) {
        shading = shades;
        table.getSelectionModel().setCellSelectionEnabled(true);
        show(name, result, -1, row -> {});
        table.refresh();
    }

    private void openFocusedCell() {
        Line line = table.getFocusModel().getFocusedItem();
        int column = table.getColumns()
                .indexOf(table.getFocusModel().getFocusedCell().getTableColumn());
        Shade shade = line == null || column < 0 ? null : shading.at(line.index(), column);
        if (shade != null) {
            shade.open().run();
        }
    }

    /** Shows a result with one row picked, or none if {@code picked} is -1. */
    public void show(String name, ResultTable result, int picked, IntConsumer pick) {
        title = name;
        onPick = pick;
        List<List<@Nullable Object>> rows = result.rows().get().toList();
        List<Line> next = IntStream.range(0, rows.size())
                .mapToObj(i -> new Line(i, rows.get(i)))
                .toList();
        quietly(() -> {
            int column = table.getFocusModel().getFocusedCell().getColumn();
            Line focused = table.getFocusModel().getFocusedItem();
            boolean changed = !lines.equals(next) || !layout.fields().equals(result.fields());
            if (changed) {
                lines.clear();
                layOut(result.fields(), next);
                lines.setAll(next);
            }
            if (changed || selectedRows().stream().noneMatch(row -> row == picked)) {
                select(picked, column, focused == null || focused.index() != picked);
            }
        });
    }

    public void clearFilter() {
        filter.clear();
    }

    /** Picks another row of the result that is showing. */
    public void pick(int row) {
        if (!selectedRows().contains(row)) {
            quietly(() -> select(row, 0, true));
        }
    }

    public List<Integer> selectedRows() {
        return table.getSelectionModel().getSelectedItems().stream()
                .map(Line::index)
                .distinct()
                .sorted()
                .toList();
    }

    private int resourceColumn() {
        return layout.fields().stream().map(Field::name).toList().indexOf(RowSums.RESOURCE);
    }

    public boolean listsResources() {
        return resourceColumn() >= 0;
    }

    /** The resources of the picked rows, each once. */
    public List<String> selectedResources() {
        return table.getSelectionModel().getSelectedItems().stream()
                .map(this::resource)
                .filter(id -> !id.isEmpty())
                .distinct()
                .toList();
    }

    private String resource(Line line) {
        return listsResources() ? Objects.toString(line.cells().get(resourceColumn()), "") : "";
    }

    private void select(int picked, int column, boolean scroll) {
        table.getSelectionModel().clearSelection();
        int at = picked < 0 ? -1 : table.getItems().indexOf(lines.get(picked));
        if (at >= 0) {
            table.getSelectionModel().select(at, table.getVisibleLeafColumn(Math.max(0, column)));
            if (scroll) {
                Widgets.keepInView(table, at, table::scrollTo);
            }
        }
    }

    private void layOut(List<Field> fields, List<Line> rows) {
        TableLayout before = layout;
        layout = TableLayout.of(fields, rows, editor == null ? MOST_DECIMALS : Integer.MAX_VALUE);
        widths = IntStream.range(0, fields.size())
                .filter(layout.visible()::get)
                .mapToObj(column -> ColumnWidth.of(
                        TableLayout.heading(fields.get(column)),
                        rows.stream().limit(TableLayout.ROWS_SAMPLED).map(line -> text(line, column)),
                        stressed))
                .toList();
        if (!layout.hasColumnsOf(before)) {
            table.getColumns()
                    .setAll(IntStream.range(0, fields.size())
                            .mapToObj(this::column)
                            .toList());
        }
        fitColumns();
    }

    private void fitColumns() {
        double[] shares = ColumnWidth.share(widths, table.getWidth() - SCROLL_BAR);
        for (int i = 0; i < shares.length; i++) {
            // JavaFX takes a column of its default width as unsized, and shrinks it to its cells.
            table.getVisibleLeafColumn(i)
                    .setPrefWidth(shares[i] == DEFAULT_COLUMN_WIDTH ? shares[i] - 0.01 : shares[i]);
        }
    }

    private TableColumn<Line, Line> column(int index) {
        Field field = layout.fields().get(index);
        boolean isNumber = field.type() != Field.Type.TEXT;
        TableColumn<Line, Line> column = new TableColumn<>();
        Label header = Widgets.label(TableLayout.heading(field), "header");
        if (!usersHeaders) {
            context.terms().explain(header, field::label);
        }
        header.setWrapText(true);
        header.setTextAlignment(isNumber ? TextAlignment.RIGHT : TextAlignment.LEFT);
        column.setGraphic(header);
        column.setVisible(layout.visible().get(index));
        column.setReorderable(false);
        column.setEditable(editor != null && editor.canEdit(index));
        column.getStyleClass().add(isNumber ? "numeric" : "textual");
        column.setCellValueFactory(cell -> new ReadOnlyObjectWrapper<>(cell.getValue()));
        column.setComparator((a, b) ->
                TableLayout.compare(field, a.cells().get(index), b.cells().get(index)));
        column.setCellFactory(
                owner -> new TableCellView(this, index, context.workspace().tasks()::say));
        return column;
    }

    @Nullable
    Editor editor() {
        return editor;
    }

    boolean isStressed(String text) {
        return stressed.contains(text);
    }

    @Nullable
    Shade shade(Line line, int column) {
        return shading.at(line.index(), column);
    }

    String text(Line line, int column) {
        Shade shade = shade(line, column);
        return shade != null ? shade.text() : layout.text(line, column);
    }

    private void filterBy(String typed) {
        RowFilter wanted = new RowFilter(typed);
        quietly(() -> filtered.setPredicate(line -> wanted.matches(Stream.concat(
                IntStream.range(0, layout.fields().size()).mapToObj(column -> text(line, column)),
                context.workspace().loaded().map(loaded -> loaded.nameOf(resource(line))).stream()))));
    }

    private ResultTable asResult(List<Line> chosen) {
        List<List<@Nullable Object>> rows =
                chosen.stream().distinct().map(Line::cells).toList();
        return new ResultTable(table.getId(), layout.fields(), rows::stream);
    }

    private void copy(List<Line> chosen) {
        clipboard.copy(asResult(chosen));
    }

    private void export() {
        context.save(title, asResult(table.getItems()));
    }

    private void quietly(Runnable change) {
        rendering = true;
        try {
            change.run();
        } finally {
            rendering = false;
        }
    }
}
