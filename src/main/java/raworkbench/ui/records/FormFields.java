package raworkbench.ui.records;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import atlantafx.base.theme.Styles;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import javafx.application.Platform;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Control;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import raworkbench.core.BadInputException;
import raworkbench.table.Column;
import raworkbench.ui.common.DateField;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.RecordActions;
import raworkbench.ui.model.RecordFields;

/** A form's fields by column. Each gives the text that was typed or picked, and only the table's parser judges it. */
final class FormFields {
    private static final List<String> TIMES = IntStream.rangeClosed(0, 24)
            .mapToObj(hour -> String.format(Locale.ROOT, "%02d:00", hour))
            .toList();

    private record Entry(Control control, Supplier<String> text) {}

    private final Map<String, Entry> entries = new LinkedHashMap<>();

    /** Makes the field that suits a column: a calendar, a list of words, or plain text. */
    Node of(Column column, String cell) {
        if (column.dataType() == Column.DataType.DATE) {
            return RecordFields.hasTime(column) ? dayAndTime(column, cell) : day(column.name(), cell);
        }
        return column.words().isEmpty()
                ? text(column.name(), cell)
                : words(column.name(), column.words(), RecordFields.shown(column, cell));
    }

    TextField text(String column, String cell) {
        TextField field = new TextField(cell);
        return keep(column, field, field, field::getText);
    }

    ComboBox<String> words(String column, List<String> words, String cell) {
        ComboBox<String> box = list(words, cell);
        return keep(column, box, box.getEditor(), box.getEditor()::getText);
    }

    private DateField day(String column, String cell) {
        DateField day = new DateField(cell);
        keep(column, day.text(), day.text(), day.text()::getText);
        return day;
    }

    private Node dayAndTime(Column column, String cell) {
        RecordFields.DayAndTime parts = RecordFields.DayAndTime.of(column, cell);
        DateField day = new DateField(parts.day());
        ComboBox<String> time = list(TIMES, parts.time());
        time.getEditor().setId("field-" + column.name() + "-time");
        time.setAccessibleText("Time of day");
        time.setPrefWidth(96);
        time.setMinWidth(96);
        HBox.setHgrow(day, Priority.ALWAYS);
        keep(
                column.name(),
                day.text(),
                day.text(),
                () -> new RecordFields.DayAndTime(
                                day.text().getText(), time.getEditor().getText())
                        .cell());
        return Widgets.row(4, day, time);
    }

    private static ComboBox<String> list(List<String> words, String cell) {
        ComboBox<String> box = Widgets.editable(words, cell);
        box.setVisibleRowCount(13);
        return box;
    }

    private <C extends Control> C keep(String column, C control, TextField editor, Supplier<String> text) {
        editor.setId("field-" + column);
        entries.put(column, new Entry(control, text));
        return control;
    }

    Control control(String column) {
        return requireNonNull(entries.get(column)).control();
    }

    String cell(String column) {
        return Objects.requireNonNullElse(
                requireNonNull(entries.get(column)).text().get(), "");
    }

    Map<String, String> cells() {
        return entries.keySet().stream().collect(toMap(column -> column, this::cell));
    }

    /** Runs a form's action. If it is refused, this marks the bad fields and throws {@link IllegalArgumentException} with what to correct. */
    void submit(Runnable action) {
        try {
            action.run();
        } catch (BadInputException refused) {
            Set<String> bad = RecordActions.badColumns(refused);
            entries.forEach((column, entry) ->
                    entry.control().pseudoClassStateChanged(Styles.STATE_DANGER, bad.contains(column)));
            entries.keySet().stream()
                    .filter(bad::contains)
                    .findFirst()
                    .ifPresent(column -> control(column).requestFocus());
            // The message may take several lines.
            Platform.runLater(
                    entries.values().iterator().next().control().getScene().getWindow()::sizeToScene);
            throw new IllegalArgumentException(RecordActions.complaint(refused), refused);
        }
    }
}
