package raworkbench.ui.model;

import static java.util.Comparator.comparing;

import java.math.BigDecimal;
import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import raworkbench.app.correction.Correctable;
import raworkbench.app.study.Study;
import raworkbench.core.Text;
import raworkbench.core.correction.Correction;
import raworkbench.core.correction.RecordRow;
import raworkbench.table.Column;
import raworkbench.table.out.Field;
import raworkbench.table.out.ResultTable;

/** One resource's records of one kind, in order of time, as the Data page shows them. */
public record RecordGrid(Correctable<?> kind, List<RecordRow> rows) {
    /** The record's own columns follow the one that marks its correction. */
    private static final int FIRST_CELL = 1;

    static RecordGrid of(Correctable<?> kind, Study study, String resourceId, @Nullable YearMonth month) {
        String time = kind.columns().stream()
                .filter(column -> column.dataType() == Column.DataType.DATE)
                .map(Column::name)
                .findFirst()
                .orElse("month");
        return new RecordGrid(
                kind,
                study.corrections().rows(kind, resourceId, month).stream()
                        .sorted(comparing(row -> row.cell(time)))
                        .toList());
    }

    public ResultTable table() {
        ResultTable.Builder<RecordRow> table = ResultTable.<RecordRow>of(kind.name())
                .text(
                        "correction",
                        "Correction",
                        row -> row.correction() == null
                                ? ""
                                : Text.capitalized(Text.id(row.correction().kind())));
        for (Column column : kind.columns()) {
            table.add(
                    column.name(),
                    RecordFields.label(column.name()),
                    column.isNumber() ? Field.Type.EXACT : Field.Type.TEXT,
                    row -> value(column, row.cell(column.name())));
            // The panel's title names the resource, but a substitution may be another resource's.
            table.exportOnlyIf(
                    column.name().equals(Correction.RESOURCE_COLUMN) && !kind.equals(Correctable.SUBSTITUTIONS));
        }
        return table.text("source", "Imported from", RecordRow::source).from(rows::stream);
    }

    private static @Nullable Object value(Column column, String cell) {
        return cell.isEmpty() ? null : column.isNumber() ? new BigDecimal(cell) : RecordFields.shown(column, cell);
    }

    /** The record's column at a position of the table, if one is there. */
    public Optional<Column> columnAt(int position) {
        return position >= FIRST_CELL && position < FIRST_CELL + kind.columns().size()
                ? Optional.of(kind.columns().get(position - FIRST_CELL))
                : Optional.empty();
    }

    /** What a changed cell was imported as, or empty if it is not changed. */
    public String original(int row, int position) {
        Correction correction = row < rows.size() ? rows.get(row).correction() : null;
        if (correction == null || correction.kind() != Correction.Action.CHANGED) {
            return "";
        }
        return columnAt(position)
                .filter(column -> !Objects.equals(
                        correction.original().get(column.name()),
                        correction.corrected().get(column.name())))
                .map(column ->
                        RecordFields.asImported(column, correction.original().getOrDefault(column.name(), "")))
                .orElse("");
    }
}
