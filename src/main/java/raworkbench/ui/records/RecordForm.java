package raworkbench.ui.records;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.correction.Correctable;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.table.Column;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.RecordFields;
import raworkbench.ui.model.RecordsModel;

/** The form that adds or changes a record of any kind. Its fields are the table's declared columns. */
public final class RecordForm {
    /** With more fields than this, two columns would be too tall for a small screen. */
    private static final int MOST_IN_TWO_COLUMNS = 12;

    private static final double BETWEEN_ROWS = 8;

    private RecordForm() {}

    /** Opens it on a row, or on a new record if that is null. The named column gets the focus; with none, the first that needs filling in does. */
    public static void show(
            PageContext context,
            RecordsModel model,
            Correctable<?> kind,
            @Nullable RecordRow row,
            @Nullable Column focus) {
        Map<String, String> cells = row == null ? model.blank() : row.cells();
        Correction correction = row == null ? null : row.correction();
        Map<String, String> imported =
                correction == null || correction.original().isEmpty() ? cells : correction.original();
        FormFields fields = new FormFields();
        List<Column> columns = kind.columns();
        Map<String, String> notes = RecordsModel.notes(kind);
        List<Node> required = new ArrayList<>();
        // Required dates have a row of their own, so that a start and its end are side by side.
        List<Node> dates = new ArrayList<>();
        List<Node> optional = new ArrayList<>();
        for (Column column : columns) {
            String cell = cells.getOrDefault(column.name(), "");
            String original = imported.getOrDefault(column.name(), "");
            VBox field = Widgets.captioned(RecordFields.label(column.name()), fields.of(column, cell));
            Optional.ofNullable(notes.get(column.name()))
                    .ifPresent(note -> Widgets.tip(fields.control(column.name()), note));
            if (!original.equals(cell)) {
                field.getChildren()
                        .add(Widgets.label(
                                "As imported: " + RecordFields.asImported(column, original), "caption", "as-imported"));
            }
            List<Node> group = column.dataType() == Column.DataType.DATE ? dates : required;
            (kind.requires(column) ? group : optional).add(field);
        }
        int across = columns.size() > MOST_IN_TWO_COLUMNS ? 3 : 2;
        VBox form = new VBox(10, Widgets.grid(required, across, BETWEEN_ROWS));
        if (!dates.isEmpty()) {
            form.getChildren().add(Widgets.grid(dates, across, BETWEEN_ROWS));
        }
        if (!optional.isEmpty()) {
            form.getChildren()
                    .addAll(Widgets.label("Optional", "panel-title"), Widgets.grid(optional, across, BETWEEN_ROWS));
        }
        form.getChildren().add(Widgets.paragraph(advice(kind, row), "caption"));
        Column first = focus != null
                ? focus
                : columns.stream()
                        .filter(column -> kind.requires(column) && !cells.containsKey(column.name()))
                        .findFirst()
                        .orElse(columns.get(1));
        context.dialogs()
                .form(
                        (row == null ? "Add the " : "Change the ") + kind.noun(),
                        form,
                        row == null ? "Add" : "Save",
                        fields.control(first.name()),
                        () -> fields.submit(() -> model.save(kind, row, fields.cells())));
    }

    private static String advice(Correctable<?> kind, @Nullable RecordRow row) {
        String times = kind.equals(Correctable.OUTAGES)
                ? "Times are Pacific. Leave the end's date blank while it is still out. "
                : kind.equals(Correctable.SUBSTITUTIONS) ? "Times are Pacific. " : "";
        return times
                + (row == null || row.source().isEmpty()
                        ? "It becomes part of the case's data, and can be undone."
                        : "The imported record is kept, and the change can be undone.");
    }
}
