package raworkbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.ui.common.EmptyState;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.OperationRun;
import raworkbench.ui.model.Page;

/** A page that shows an operation's outcome, which is worked out in the background and can be saved as a brief. */
public abstract class OperationPage implements PageView {
    protected final PageContext context;
    protected final AnalysisModel model;
    protected final Button brief = Widgets.tip(
            Widgets.smallButton("brief", "Brief…", Feather.FILE_TEXT, this::saveBrief),
            "Save these figures, charts and tables as a Word or HTML file");
    private final Page page;

    protected OperationPage(PageContext context, Page page) {
        this.context = context;
        this.page = page;
        model = new AnalysisModel(context.workspace(), page);
    }

    /** Starts the operation if it is out of date. Gives the view that {@code draw} makes of the outcome, or what stands in for it. */
    protected final Node outcomeOrStandIn(Function<Outcome, Node> draw) {
        model.refresh();
        brief.setDisable(model.run().state() != OperationRun.State.DONE);
        Optional<Node> view = model.outcome().map(draw);
        view.ifPresent(shown -> shown.setOpacity(model.run().state() == OperationRun.State.WORKING ? 0.6 : 1));
        return view.orElseGet(this::standIn);
    }

    private Node standIn() {
        return switch (model.run().state()) {
            case WORKING, DONE -> Widgets.label("Working…", "heading", "muted");
            case WAITING ->
                new EmptyState(
                        context,
                        Feather.SEARCH,
                        "Ready to search",
                        "The search can take a while for a whole fleet. Check the choices above, and then start it. It shows its progress, and can be cancelled.",
                        Widgets.button("start-search", "Start the search", Feather.PLAY, model.run()::again));
            case CANCELLED ->
                new EmptyState(
                        context,
                        Feather.PAUSE_CIRCLE,
                        "Cancelled",
                        model.operation().description(),
                        Widgets.button("run-again", "Run again", Feather.PLAY, model.run()::again));
            case REFUSED -> EmptyState.ofRefusal(context, model.run().refusal(), waysOut());
        };
    }

    private Button[] waysOut() {
        Optional<Param<?>> param = model.refusedParam();
        if (param.isPresent()) {
            return new Button[] {
                Widgets.button("reset-param", "Reset it", Feather.ROTATE_CCW, () -> model.set(param.get(), ""))
            };
        }
        return model.run().refusal().get(0).kind() == NoticeKind.BAD_RULES
                ? new Button[] {EmptyState.rulesButton(context)}
                : new Button[] {EmptyState.importButton(context), EmptyState.sampleButton(context, page.sample(), page)
                };
    }

    private void saveBrief() {
        context.save(model.operation().title(), model.run().brief(), "docx", "html");
    }

    @Override
    public final void leave() {
        model.run().leave();
    }

    @Override
    public final List<Notice> notices() {
        return model.outcome().map(Outcome::notices).orElse(List.of());
    }
}
