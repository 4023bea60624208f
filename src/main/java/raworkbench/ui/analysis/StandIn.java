package raworkbench.ui.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import javafx.scene.Node;
import javafx.scene.control.Button;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.Templates;
import raworkbench.app.operation.Param;
import raworkbench.table.out.Template;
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
            case REFUSED ->
                model.refusedParam()
                        .map(param -> badValue(context, model, param))
                        .orElseGet(() -> model.run().refusal().startsWith("The rules ")
                                ? badRules(context, model.run().refusal())
                                : lacking(context, page, model.run().refusal()));
        };
    }

    private static Node badValue(PageContext context, AnalysisModel model, Param<?> param) {
        return new EmptyState(
                context,
                Feather.ALERT_TRIANGLE,
                "This value cannot be used",
                model.run().refusal(),
                Widgets.withId(
                        "reset-param", Widgets.button("Reset it", Feather.ROTATE_CCW, () -> model.set(param, ""))));
    }

    private static Node badRules(PageContext context, String refusal) {
        return new EmptyState(
                context,
                Feather.ALERT_TRIANGLE,
                "These rules cannot be used",
                refusal,
                Widgets.withId(
                        "open-rules",
                        Widgets.button(
                                "Open the Rules page",
                                Feather.BOOK_OPEN,
                                () -> context.workspace().show(Page.RULES))));
    }

    private static Node lacking(PageContext context, Page page, String refusal) {
        List<Button> actions = new ArrayList<>(
                List.of(EmptyState.importButton(context), EmptyState.sampleButton(context, page.sample(), page)));
        Optional<Template> needed = Templates.neededBy(refusal);
        needed.ifPresent(template -> actions.add(
                1,
                Widgets.withId(
                        "save-template",
                        Widgets.button("Save a template…", Feather.FILE_TEXT, () -> context.saveTemplate(template)))));
        if (refusal.contains("--show-nqc")) {
            actions.add(0, EmptyState.nqcButton(context));
        }
        // A list of column names helps on the command line. Here the template is a click away, and explains them.
        Optional<Template> absent =
                needed.filter(template -> refusal.startsWith("This needs the " + template.name() + " table"));
        return new EmptyState(
                context,
                Feather.INBOX,
                absent.map(template -> "This needs the " + template.name().replace("lse", "LSE") + " table")
                        .orElse("Nothing to show yet"),
                absent.map(template ->
                                template.purpose() + " Import it, or save a template, which explains each column.")
                        .orElse(refusal),
                actions.toArray(Button[]::new));
    }
}
