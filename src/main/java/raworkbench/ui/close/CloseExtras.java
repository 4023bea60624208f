package raworkbench.ui.close;

import atlantafx.base.theme.Styles;
import java.time.YearMonth;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import javafx.geometry.Pos;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.Ikon;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.close.CloseDocument;
import raworkbench.app.close.ShownBooks;
import raworkbench.core.RestsOn;
import raworkbench.core.Text;
import raworkbench.ui.analysis.AnalysisPage;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.CloseActions;

/** Adds to the Close page the button that closes the books, and those for its two documents. */
public final class CloseExtras implements AnalysisPage.Extras {
    private final PageContext context;
    private final CloseActions actions;

    public CloseExtras(PageContext context) {
        this.context = context;
        actions = new CloseActions(context.workspace());
    }

    @Override
    public List<Button> buttons(Supplier<Optional<Object>> picked) {
        Button close = Widgets.styled(
                Widgets.smallButton("close-books", "Close the books…", Feather.LOCK, () -> actions.prepare(this::ask)),
                Styles.ACCENT);
        close.disableProperty().bind(context.busy());
        return List.of(
                Widgets.tip(close, "Keep today's figures under a name. Later true-ups are against them"),
                document("manager-page", "Manager's page…", Feather.FILE, CloseDocument.page()),
                document("accounting-workbook", "Accounting workbook…", Feather.DOWNLOAD, CloseDocument.workbook()));
    }

    private Button document(String id, String text, Ikon icon, CloseDocument document) {
        return Widgets.tip(
                Widgets.smallButton(
                        id,
                        text,
                        icon,
                        () -> actions.document(
                                document,
                                file -> context.save(
                                        file.name(),
                                        file.writer(),
                                        file.extensions().toArray(String[]::new)))),
                document.description());
    }

    private void ask(ShownBooks books) {
        List<YearMonth> months = books.months();
        if (months.isEmpty()) {
            context.dialogs().tell("There is nothing to close", "These months have no charge or payment.");
            return;
        }
        List<YearMonth> forecast = books.lines().stream()
                .filter(line -> line.billed() == null && line.restsOn() == RestsOn.FORECAST)
                .map(line -> line.key().month())
                .distinct()
                .toList();
        YearMonth now = YearMonth.from(context.workspace().today());
        // A month in progress is seldom the one being closed.
        YearMonth usual = actions.through()
                .filter(months::contains)
                .orElse(months.stream()
                        .filter(month -> month.isBefore(now) && !forecast.contains(month))
                        .reduce((first, later) -> later)
                        .orElse(months.get(0)));
        ComboBox<YearMonth> through = Widgets.withId("close-through", Widgets.choice(months, usual, Text::month));
        TextField name = Widgets.field("close-name", actions.nameFor(usual), "");
        Label effect = Widgets.withId("close-effect", Widgets.paragraph(effect(books, usual)));
        effect.setMinHeight(64);
        effect.setAlignment(Pos.TOP_LEFT);
        through.valueProperty().addListener((property, before, month) -> {
            effect.setText(effect(books, month));
            if (name.getText().equals(actions.nameFor(before))) {
                name.setText(actions.nameFor(month));
            }
        });
        context.dialogs()
                .form(
                        "Close the books",
                        new VBox(
                                10,
                                Widgets.form(Widgets.captioned("Through", through), Widgets.captioned("Name", name)),
                                effect,
                                Widgets.paragraph(
                                        "A close never changes. What arrives later is a true-up in the next.",
                                        "muted")),
                        "Close the books",
                        name,
                        () -> actions.close(name.getText(), through.getValue()));
    }

    private static String effect(ShownBooks books, YearMonth through) {
        return "It books " + books.through(through).summary();
    }
}
