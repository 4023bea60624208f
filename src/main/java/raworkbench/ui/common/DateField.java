package raworkbench.ui.common;

import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.DatePicker;
import javafx.scene.control.TextField;
import javafx.scene.layout.StackPane;
import org.kordamp.ikonli.feather.Feather;

/** A text field with a calendar. A date picker's own field wipes text that it cannot read, and a blank end would mean that an outage goes on. */
public final class DateField extends StackPane {
    private final TextField text;
    private final DatePicker calendar = new DatePicker();

    public DateField(String cell) {
        text = new TextField(cell);
        text.setPromptText("Date");
        text.setPrefWidth(0);
        getStyleClass().add("date-field");
        // The picker is there only for its calendar, which opens below it.
        calendar.setOpacity(0);
        calendar.setFocusTraversable(false);
        calendar.setPrefWidth(0);
        calendar.setMaxWidth(Double.MAX_VALUE);
        calendar.valueProperty().addListener((property, before, day) -> {
            if (calendar.isShowing() && day != null) {
                text.setText(day.toString());
            }
        });
        Button open = Widgets.iconButton("pick-date", Feather.CALENDAR, "Pick a date", this::openCalendar);
        setAlignment(open, Pos.CENTER_RIGHT);
        getChildren().addAll(calendar, text, open);
    }

    public TextField text() {
        return text;
    }

    private void openCalendar() {
        try {
            calendar.setValue(LocalDate.parse(text.getText().strip()));
        } catch (DateTimeParseException otherForm) {
            calendar.setValue(null);
        }
        calendar.show();
    }
}
