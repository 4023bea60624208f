package raworkbench.ui.analysis;

import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import raworkbench.app.operation.Operation;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;

/** The controls that widen an operation to several months, or to all resources. */
final class ScopeFields extends HBox {
    private final AnalysisModel model;
    private final ComboBox<String> span = Widgets.withId("span", Widgets.choice(List.of(""), "", name -> name));
    private final HBox months = Widgets.row(6, Widgets.fixed("Months", "muted"), span);
    private final CheckBox fleet;
    private Map<String, String> spans = Map.of();

    ScopeFields(AnalysisModel model) {
        super(14);
        this.model = model;
        setAlignment(Pos.CENTER_LEFT);
        span.setTooltip(Widgets.tooltip("The months to work over. A span starts with the month that is picked above."));
        Widgets.onPick(
                span,
                name -> spans.keySet().stream()
                        .filter(id -> name.equals(spans.get(id)))
                        .findFirst()
                        .ifPresent(model::showSpan));
        fleet = Widgets.tick("whole-fleet", "All resources", model::showFleet);
        getChildren().addAll(months, fleet);
    }

    void render() {

        Operation operation = model.operation();
        spans = operation.hints().widensMonths() ? model.spans() : Map.of();
        Widgets.reveal(months, spans.size() > 1);
        if (months.isVisible()) {
            Widgets.offer(span, List.copyOf(spans.values()), spans.getOrDefault(model.span(), ""));
        }
        fleet.setSelected(model.scope().isFleet());
        Widgets.reveal(fleet, operation.hints().widensToFleet());
        Widgets.reveal(this, months.isVisible() || fleet.isVisible());
    }
}
