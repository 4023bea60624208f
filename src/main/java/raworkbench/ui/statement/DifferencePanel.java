package raworkbench.ui.statement;

import java.time.LocalDate;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.HBox;
import javafx.scene.layout.VBox;
import raworkbench.app.statement.CheckedLine;
import raworkbench.app.statement.DifferenceBars;
import raworkbench.ui.common.ChartPane;
import raworkbench.ui.common.MonthCalendar;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.CalendarDay;
import raworkbench.ui.model.CauseActions;
import raworkbench.ui.model.statement.CausesModel;
import raworkbench.ui.model.statement.DifferingDays;

/** Pictures the picked line's difference: a waterfall from our amount to CAISO's, and a calendar of the days behind it. */
final class DifferencePanel extends HBox {
    private static final double LEAST_CALENDAR = 300;

    private final CausesModel model;
    private final CauseActions actions;
    private final Label basis = Widgets.withId("waterfall-basis", Widgets.label("", "muted"));
    private final ChartPane chart;
    private final Label daysTitle = Widgets.withId("days-title", Widgets.label("", "panel-title"));
    private final Label daysCaption = Widgets.withId("days-caption", Widgets.label("", "caption"));
    private final MonthCalendar calendar = Widgets.withId("differing-days", new MonthCalendar("shortfall"));
    private final VBox daysPanel = Widgets.panel(daysTitle, daysCaption, Widgets.growing(calendar));
    private LocalDate day = LocalDate.EPOCH;

    DifferencePanel(PageContext context, CausesModel model) {
        super(8);
        this.model = model;
        actions = new CauseActions(context.workspace());
        chart = Widgets.withId("waterfall", new ChartPane(context));
        daysPanel.setSpacing(1);
        Widgets.shareWidth(daysPanel, this, 0.34, LEAST_CALENDAR);
        // The arrow keys only move between days, so a day opens on a click or on Enter.
        calendar.addEventHandler(MouseEvent.MOUSE_CLICKED, event -> {
            if (Stream.iterate((Node) event.getTarget(), Objects::nonNull, Node::getParent)
                    .anyMatch(node -> node.getStyleClass().contains("day"))) {
                actions.open(model.line(), day);
            }
        });
        Widgets.onEnter(calendar, () -> actions.open(model.line(), day));
        getChildren()
                .addAll(
                        Widgets.growing(Widgets.panel(
                                Widgets.row(
                                        6,
                                        Widgets.title("From computed to statement"),
                                        basis,
                                        Widgets.spacer(),
                                        chart.menu()),
                                chart)),
                        daysPanel);
    }

    void render() {
        CheckedLine line = model.line();
        DifferenceBars bars = DifferenceBars.of(line.finding(), line.days(), model.cause());
        basis.setText(bars.basis().words());
        chart.show(
                line.finding().key() + ", from the computed amount to the statement's",
                bars.chart("Computed", "Statement"),
                at -> {});
        Optional<DifferingDays> days = DifferingDays.of(line, model.cause(), model.ways());
        Widgets.reveal(daysPanel, days.isPresent());
        days.ifPresent(shown -> {
            daysTitle.setText(shown.title());
            daysCaption.setText(shown.caption());
            // Orange is for days that are known to differ, so a cause's days are blue.
            calendar.getStyleClass().setAll("month-calendar", shown.found() ? "shortfall" : "ramp");
            showDays(shown.days(), shown.first());
        });
    }

    private void showDays(List<CalendarDay> days, LocalDate picked) {
        day = picked;
        calendar.show(days, picked, next -> showDays(days, next));
    }
}
