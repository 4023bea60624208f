package raworkbench.ui.analysis;

import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.operation.Param;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.ui.common.EmptyState;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.AnalysisModel;
import raworkbench.ui.model.Page;

/** What a page of operations shows while it has no outcome. */
public final class StandIn {
    private StandIn() {}

    public static Node of(PageContext context, Page page, AnalysisModel model) {
        return switch (model.run().state()) {
            case WORKING, DONE -> Widgets.label("Working…", "heading", "muted");
            case CANCELLED ->
                new EmptyState(
                        context,
                        Feather.PAUSE_CIRCLE,
                        "Cancelled",
                        model.operation().description(),
                        Widgets.withId("run-again", Widgets.button("Run again", Feather.PLAY, model.run()::again)));
            case REFUSED -> refused(context, page, model);
        };
    }

    private static Node refused(PageContext context, Page page, AnalysisModel model) {
        List<Notice> reasons = model.run().refusal();
        Optional<Param<?>> param = model.refusedParam();
        if (param.isPresent()) {
            return EmptyState.ofRefusal(
                    context,
                    reasons,
                    Widgets.withId(
                            "reset-param",
                            Widgets.button("Reset it", Feather.ROTATE_CCW, () -> model.set(param.get(), ""))));
        }
        return reasons.get(0).kind() == NoticeKind.BAD_RULES
                ? EmptyState.ofRefusal(context, reasons, EmptyState.rulesButton(context))
                : EmptyState.ofRefusal(
                        context,
                        reasons,
                        EmptyState.importButton(context),
                        EmptyState.sampleButton(context, page.sample(), page));
    }
}
