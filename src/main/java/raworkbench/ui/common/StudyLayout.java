package raworkbench.ui.common;

import javafx.scene.Node;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.Region;
import javafx.scene.layout.VBox;

/** The frame that result pages share: a calendar and a list on the left, the figures and the stepper on the right. */
public final class StudyLayout extends HBox {
    public StudyLayout(Node calendarTitle, MonthCalendar calendar, Region list, Region figures, Region stepper) {
        super(8);
        Widgets.growing(this);
        VBox days = Widgets.panel(calendarTitle, calendar);
        VBox.setVgrow(calendar, Priority.ALWAYS);
        days.setMinHeight(USE_PREF_SIZE);
        VBox left = new VBox(8, days, Widgets.growing(list));
        left.setMinWidth(USE_PREF_SIZE);
        left.prefWidthProperty()
                .bind(widthProperty()
                        .map(width -> Math.rint(Math.max(310, Math.min(420, width.doubleValue() * 0.25)))));
        calendar.minHeightProperty()
                .bind(heightProperty()
                        .map(height -> Math.rint(Math.max(225, Math.min(400, height.doubleValue() * 0.53 - 70)))));
        stepper.setMinHeight(USE_PREF_SIZE);
        stepper.prefHeightProperty()
                .bind(heightProperty()
                        .map(height -> Math.rint(Math.max(137, Math.min(176, height.doubleValue() * 0.21)))));
        getChildren().addAll(left, Widgets.growing(new VBox(8, Widgets.growing(figures), stepper)));
    }
}
