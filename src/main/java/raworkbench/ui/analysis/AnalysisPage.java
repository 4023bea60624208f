package raworkbench.ui.analysis;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Region;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.operation.Link;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.core.Notice;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.OperationRun;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.ScenarioDraft;

/** A page of operations. */
public final class AnalysisPage implements PageView {
    /** What a page adds of its own. */
    public interface Extras {
        /** Buttons beside the list of operations. {@code picked} gives the row that is picked when one is pressed. */
        default List<Button> buttons(Supplier<Optional<Object>> picked) {
            return List.of();
        }

        /** A panel to show beside the table for this row, in place of a chart. */
        default Optional<Region> aside(Object row) {
            return Optional.empty();
        }

        /** Figures to show under the table for this row. In a short window they take turns with the steps. */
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

    private final PageContext context;
    private final Page page;

    private final AnalysisModel model;
    private final Switcher<String> operations;
    private final Label description = Widgets.label("", "muted");
    private final Button brief;
    private final ParamBar params;
    private final ScenarioBar scenario;
    private final OutcomeView outcome;
    private final StackPane body = Widgets.growing(new StackPane());
    private final VBox root;

    public AnalysisPage(PageContext context, Page page, Extras extras) {
        this.context = context;
        this.page = page;

        model = new AnalysisModel(context.workspace(), page);
        Function<String, Operation> named = name -> page.operations().stream()
                .filter(operation -> operation.name().equals(name))
                .findFirst()
                .orElseThrow();
        operations = new Switcher<>(
                "operation",
                page.operations().stream().map(Operation::name).toList(),
                name -> named.apply(name).title(),
                name -> model.show(named.apply(name)));
        params = new ParamBar(model, context.terms());
        scenario = new ScenarioBar(new ScenarioDraft(context.workspace(), model));
        outcome = new OutcomeView(context, model, extras);
        brief = Widgets.withId(
                "brief",
                Widgets.smallButton(
                        "Brief…",
                        Feather.FILE_TEXT,
                        () -> context.save(
                                model.operation().title(), model.run().brief(), "html")));
        Widgets.tip(brief, "Save these figures, charts and tables as one HTML file");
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
        root = new VBox(header, params, scenario, body);
        root.getStyleClass().add("page");
    }

    @Override
    public Node render() {
        model.refresh();
        Operation operation = model.operation();
        operations.select(operation.name());
        description.setText(operation.description());
        params.render();
        scenario.render();
        brief.setDisable(model.run().state() != OperationRun.State.DONE);
        Node shown = model.outcome().isPresent() ? outcome : StandIn.of(context, page, model);
        if (!body.getChildren().contains(shown)) {
            body.getChildren().setAll(shown);
        }
        if (model.outcome().isPresent()) {
            outcome.render();
        }
        return root;
    }

    @Override
    public void leave() {
        model.run().leave();
    }

    @Override
    public List<Notice> notices() {
        return model.outcome().map(Outcome::notices).orElse(List.of());
    }

    @Override
    public Map<String, Runnable> shortcuts() {
        return outcome.shortcuts();
    }
}
