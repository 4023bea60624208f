package raworkbench.ui.statement;

import java.util.List;
import java.util.Optional;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.cases.TypedLines;
import raworkbench.core.fleet.Product;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Finding;
import raworkbench.ui.analysis.AnalysisPage;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Position;

/** Typing a line in, and each line's causes, status and note. */
public final class StatementExtras implements AnalysisPage.Extras {
    private final PageContext context;
    private final CausesPanel causes;

    public StatementExtras(PageContext context) {
        this.context = context;
        causes = new CausesPanel(context);
    }

    @Override
    public List<Button> buttons() {
        return List.of(
                Widgets.withId("type-line", Widgets.smallButton("Type a line…", Feather.EDIT_3, this::typeLine)));
    }

    @Override
    public Optional<Region> aside(Object row) {
        if (row instanceof Finding finding) {
            causes.show(finding);
            return Optional.of(causes);
        }
        return Optional.empty();
    }

    private void typeLine() {
        if (context.workspace().loaded().isEmpty()) {
            context.importFiles();
            return;
        }
        Position position = context.workspace().position();
        TextField resource = Widgets.withId("line-resource", new TextField(position.resource()));
        TextField month = Widgets.withId(
                "line-month",
                new TextField(
                        position.resource().isEmpty() ? "" : position.month().toString()));
        ComboBox<Product> product = Widgets.withId(
                "line-product", Widgets.choice(List.of(Product.values()), position.product(), Product::title));
        ComboBox<ChargeCode> code = Widgets.withId(
                "line-code",
                Widgets.choice(
                        List.of(ChargeCode.values()), ChargeCode.RAAIM_CHARGE, each -> each + " " + each.title()));
        product.disableProperty().bind(code.valueProperty().map(each -> !each.isRaaim()));
        TextField amount = Widgets.withId("line-amount", new TextField());
        TextField version = Widgets.withId("line-version", new TextField());
        version.setPromptText("T+9B");
        GridPane form = Widgets.form(
                Widgets.captioned("Resource", resource), Widgets.captioned("Month", month),
                Widgets.captioned("Charge code", code), Widgets.captioned("Product", product),
                Widgets.captioned("Amount, $ (a payment is negative)", amount),
                        Widgets.captioned("Version (optional)", version));
        context.dialogs()
                .form(
                        "A line of the statement",
                        form,
                        "Add",
                        amount,
                        () -> context.actions()
                                .type(TypedLines.parse(List.of(
                                        resource.getText(),
                                        month.getText(),
                                        product.getValue().id(),
                                        code.getValue().toString(),
                                        amount.getText(),
                                        version.getText(),
                                        "",
                                        "",
                                        ""))));
    }
}
