package raworkbench.ui.analysis;

import java.util.List;
import java.util.Map;
import javafx.geometry.Pos;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.layout.HBox;
import raworkbench.app.operation.WindowHints;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Scope;
import raworkbench.ui.model.Workspace;

/** The controls that widen an operation to several months, or to all resources. */
final class ScopeFields extends HBox {
    private final Workspace workspace;
    private final ComboBox<String> span = Widgets.withId("span", Widgets.choice(List.of(""), "", name -> name));
    private final HBox months = Widgets.row(6, Widgets.fixed("Months", "muted"), span);
    private final CheckBox fleet;
    private Map<String, String> spans = Map.of();

    ScopeFields(Workspace workspace) {
        super(14);
        this.workspace = workspace;
        setAlignment(Pos.CENTER_LEFT);
        span.setTooltip(Widgets.tooltip("The months to work over. A span starts with the month that is picked above."));
        Widgets.onPick(
                span,
                name -> spans.keySet().stream()
                        .filter(id -> name.equals(spans.get(id)))
                        .findFirst()
                        .ifPresent(id -> workspace.go(scope().withSpan(id))));
        fleet = Widgets.tick("whole-fleet", "All resources", all -> workspace.go(scope().withFleet(all)));
        getChildren().addAll(months, fleet);
    }

    private Scope scope() {
        return new Scope(workspace.position(), workspace.position().operation().orElseThrow());
    }

    void render() {
        WindowHints hints = scope().operation().hints();
        spans = hints.widensMonths() ? scope().spans(workspace.months()) : Map.of();
        Widgets.reveal(months, spans.size() > 1);
        if (months.isVisible()) {
            Widgets.offer(span, List.copyOf(spans.values()), spans.getOrDefault(scope().span(workspace.months()), ""));
        }
        fleet.setSelected(scope().isFleet());
        Widgets.reveal(fleet, hints.widensToFleet());
        Widgets.reveal(this, months.isVisible() || fleet.isVisible());
    }
}
