package raworkbench.ui.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.policy.DesignRule;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.ScenarioDraft;

/** A page of operations. */
public final class AnalysisPage extends OperationPage {
    /** What a page adds of its own. */
    public interface Extras {
        /** Buttons beside the list of operations. {@code picked} gives the row that is picked when one is pressed. */
        default List<Button> buttons(Supplier<Optional<Object>> picked) {
            return List.of();
        }

        /** Whether the table gets all the height that it can: the fields join the header, and beside an {@link #aside} the steps wait to be asked for. */
        default boolean favoursRows() {
            return false;
        }

        /** A panel to show beside the table for this row, in place of a chart. */
        default Optional<Region> aside(Object row) {
            return Optional.empty();
        }

        /** Figures to show under the table for this row. They take turns with the steps. */
        default Optional<Region> figures(Object row) {
            return Optional.empty();
        }

        /** Follows a link of the picked row. A page may first ask the user, or add what they picked in its own panels. */
        default void follow(Link link, Consumer<Link> usual) {
            usual.accept(link);
        }

        /** Words about this row that are too long for a cell, to show under the table. */
        default String remark(Object row) {
            return "";
        }
    }

    private static final double HEADER_FIELDS = 640;

    private final Switcher<String> operations;
    private final Label description = Widgets.label("", "muted");

    private final ParamBar params;
    private final ScenarioBar scenario;
    private final OutcomeView outcome;
    private final StackPane body = Widgets.growing(new StackPane());
    private final VBox root;
    private @Nullable DesignView design;

    public AnalysisPage(PageContext context, Page page, Extras extras) {
        super(context, page);
        Function<String, Operation> named = name -> page.operations().stream()
                .filter(operation -> operation.name().equals(name))
                .findFirst()
                .orElseThrow();
        operations = new Switcher<>(
                "operation",
                page.operations().stream().map(Operation::name).toList(),
                name -> named.apply(name).title(),
                name -> model.show(named.apply(name)));
        params = new ParamBar(context, model);
        scenario = new ScenarioBar(new ScenarioDraft(context.workspace(), model));
        outcome = new OutcomeView(context, model, extras);

        // The description is hidden when it does not fit whole.
        description.setMinWidth(0);
        description
                .widthProperty()
                .addListener((property, before, width) ->
                        description.setVisible(width.doubleValue() + 1 >= description.prefWidth(-1)));
        HBox header = Widgets.row(
                10,
                page.operations().size() > 1
                        ? operations
                        : Widgets.fixed(page.operations().get(0).title(), "step-title"),
                description,
                Widgets.spacer());
        header.getChildren()
                .addAll(extras.buttons(() -> model.outcome()
                        .filter(shown -> model.row() >= 0)
                        .map(shown -> model.level().items().get(model.row()))));
        header.getChildren().add(brief);
        root = Widgets.page(header, scenario, body);
        if (extras.favoursRows()) {
            params.setAlignment(Pos.CENTER_LEFT);
            params.setPrefWrapLength(HEADER_FIELDS);
            header.getChildren().set(1, params);
        } else {
            root.getChildren().add(1, params);
        }
    }

    @Override
    public Node render() {

        Operation operation = model.operation();
        operations.select(operation.name());
        description.setText(operation.description());
        if (operation instanceof DesignRule && !context.workspace().months().isEmpty()) {
            design = design == null ? new DesignView(context, model, outcome, this::outcomeOrStandIn) : design;
            root.getChildren().removeAll(params, scenario);
            Widgets.hold(body, List.of(design));
            design.render();
            return root;
        }
        if (params.getParent() == null) {
            root.getChildren().addAll(1, List.of(params, scenario));
        }
        params.render();
        scenario.render();
        Widgets.hold(body, List.of(outcomeOrStandIn(found -> outcome)));
        model.outcome().ifPresent(outcome::render);
        return root;
    }

    @Override
    public Map<String, Runnable> shortcuts() {
        return outcome.shortcuts();
    }
}
