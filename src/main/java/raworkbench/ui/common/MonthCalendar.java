package raworkbench.ui.common;

import java.time.LocalDate;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import javafx.geometry.HPos;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.Tooltip;
import javafx.scene.input.KeyCode;
import javafx.scene.layout.ColumnConstraints;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.StackPane;
import raworkbench.ui.model.CalendarDay;

/** A month of days, each shaded by a value. A day is picked by a click or with the arrow keys. */
public final class MonthCalendar extends GridPane {
    private static final int SHADES = 4;
    private static final List<String> WEEKDAYS = List.of("Sun", "Mon", "Tue", "Wed", "Thu", "Fri", "Sat");

    private List<CalendarDay> days = List.of();
    private final Map<LocalDate, Node> cells = new HashMap<>();
    private LocalDate picked = LocalDate.EPOCH;
    private Consumer<LocalDate> onPick = date -> {};

    /** {@code tone} is the style class that gives the shading its colour. */
    public MonthCalendar(String tone) {
        setId("calendar");
        getStyleClass().addAll("month-calendar", tone);
        setFocusTraversable(true);
        ColumnConstraints column = new ColumnConstraints();
        column.setPercentWidth(100.0 / WEEKDAYS.size());
        column.setHalignment(HPos.CENTER);
        getColumnConstraints().addAll(Collections.nCopies(WEEKDAYS.size(), column));
        Widgets.takeKeys(
                this,
                Map.of(
                        KeyCode.LEFT,
                        () -> move(-1),
                        KeyCode.RIGHT,
                        () -> move(1),
                        KeyCode.UP,
                        () -> move(-7),
                        KeyCode.DOWN,
                        () -> move(7)));
    }

    private void move(int by) {
        if (cells.containsKey(picked.plusDays(by))) {
            onPick.accept(picked.plusDays(by));
        }
    }

    public void show(List<CalendarDay> month, LocalDate pickedDay, Consumer<LocalDate> pick) {
        picked = pickedDay;
        onPick = pick;
        if (!month.equals(days)) {
            days = month;
            build();
        }
        cells.forEach((date, cell) -> Widgets.mark(cell, "picked", date.equals(picked)));
        setAccessibleText(days.get(picked.getDayOfMonth() - 1).tooltip());
    }

    private void build() {
        getChildren().clear();
        cells.clear();
        for (int i = 0; i < WEEKDAYS.size(); i++) {
            add(Widgets.label(WEEKDAYS.get(i), "caption"), i, 0);
        }
        int at = days.get(0).date().getDayOfWeek().getValue() % WEEKDAYS.size();
        for (CalendarDay day : days) {
            Node cell = cell(day);
            cells.put(day.date(), cell);
            add(cell, at % WEEKDAYS.size(), 1 + at / WEEKDAYS.size());
            at++;
        }
    }

    private Node cell(CalendarDay day) {
        Label number = Widgets.fixed(Integer.toString(day.date().getDayOfMonth()), "number");
        Label corner = Widgets.fixed(day.corner(), "corner");
        Label value = Widgets.fixed(day.value(), "value");
        StackPane.setAlignment(number, Pos.TOP_LEFT);
        StackPane.setAlignment(corner, Pos.TOP_RIGHT);
        StackPane.setAlignment(value, Pos.BOTTOM_CENTER);
        StackPane cell = new StackPane(number, corner, value);
        cell.setId("day-" + day.date().getDayOfMonth());
        cell.getStyleClass()
                .addAll("day", day.heat() < 0 ? "idle" : "heat-" + (int) Math.ceil(day.heat() * SHADES - 1e-9));
        Widgets.mark(cell, "flagged", day.flagged());
        Widgets.mark(cell, "assumed", day.assumed());
        setVgrow(cell, Priority.ALWAYS);
        Tooltip.install(cell, Widgets.tooltip(day.tooltip()));
        cell.setOnMouseClicked(event -> {
            requestFocus();
            onPick.accept(day.date());
        });
        return cell;
    }
}
