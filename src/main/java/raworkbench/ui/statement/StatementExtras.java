package raworkbench.ui.statement;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Stream;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.TextField;
import javafx.scene.layout.GridPane;
import javafx.scene.layout.Region;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.correction.Correctable;
import raworkbench.app.operation.Link;
import raworkbench.app.statement.CheckedLine;
import raworkbench.core.BadInputException;
import raworkbench.core.Product;
import raworkbench.core.Text;
import raworkbench.core.statement.ChargeCode;
import raworkbench.core.statement.Claim;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.StatementLine;
import raworkbench.raaim.check.DayDifference;
import raworkbench.table.Problems;
import raworkbench.ui.analysis.AnalysisPage;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.Position;
import raworkbench.ui.model.RecordActions;
import raworkbench.ui.model.statement.CausesModel;
import raworkbench.ui.model.statement.DisputeModel;

/** Adds to the Statement page a form for typing a line in, and the picked line's causes, waterfall, days and dispute. */
public final class StatementExtras implements AnalysisPage.Extras {
    private static final int MOST_RECORDS = 10;

    private final PageContext context;
    private final CausesModel model;
    private final CausesPanel causes;
    private final DifferencePanel difference;
    private final DisputeBox dispute;

    public StatementExtras(PageContext context) {
        this.context = context;
        model = new CausesModel(context.workspace(), this::render);
        causes = new CausesPanel(context, model);
        difference = new DifferencePanel(context, model);
        dispute = new DisputeBox(context, false);
    }

    @Override
    public boolean favoursRows() {
        return true;
    }

    private void render() {
        causes.render();
        difference.render();
    }

    @Override
    public List<Button> buttons(Supplier<Optional<Object>> picked) {
        return List.of(Widgets.smallButton(
                "type-line",
                "Type a line…",
                Feather.EDIT_3,
                () -> typeLine(picked.get()
                        .filter(CheckedLine.class::isInstance)
                        .map(row -> ((CheckedLine) row).finding().key()))));
    }

    @Override
    public Optional<Region> aside(Object row) {
        if (row instanceof CheckedLine line) {
            model.show(line);
            return Optional.of(causes);
        }
        if (row instanceof Claim claim) {
            dispute.show(DisputeModel.of(context.workspace(), claim));
            return Optional.of(dispute);
        }
        return Optional.empty();
    }

    @Override
    public Optional<Region> figures(Object row) {
        return row instanceof CheckedLine line
                        && (!line.finding().difference().isZero()
                                || !line.days().isEmpty())
                ? Optional.of(difference)
                : Optional.empty();
    }

    @Override
    public void follow(Link link, Consumer<Link> usual) {
        if (link instanceof Link.ToLetter letter) {
            LetterDialog.open(context, letter.key(), Optional.of(model.chosen()));
        } else {
            usual.accept(link);
        }
    }

    @Override
    public String remark(Object row) {
        return row instanceof DayDifference day && !day.records().isEmpty()
                ? "Your records then: " + Text.some(day.records(), MOST_RECORDS) + "."
                : "";
    }

    private void typeLine(Optional<LineKey> picked) {
        if (context.workspace().loaded().isEmpty()) {
            context.importPrompts().importFiles();
            return;
        }
        Position position = context.workspace().position();
        TextField resource = Widgets.withId(
                "line-resource", new TextField(picked.map(LineKey::resourceId).orElse(position.resource())));
        TextField month = Widgets.withId(
                "line-month",
                new TextField(picked.map(key -> key.month().toString())
                        .orElse(
                                position.resource().isEmpty()
                                        ? ""
                                        : position.month().toString())));
        ComboBox<String> product = Widgets.withId(
                "line-product",
                Widgets.choice(
                        Stream.concat(Product.IN_TARIFF.stream().map(Product::id), Stream.of(LineKey.TOTAL))
                                .toList(),
                        picked.filter(key -> key.code().hasProducts())
                                .map(LineKey::product)
                                .orElse(position.product().id()),
                        id -> id.equals(LineKey.TOTAL)
                                ? "Total of both products"
                                : id.equals(Product.COMBINED.id())
                                        ? "Combined, as before April 2018"
                                        : Text.capitalized(id)));
        ComboBox<ChargeCode> code = Widgets.withId(
                "line-code",
                Widgets.choice(
                        List.of(ChargeCode.values()),
                        picked.map(LineKey::code).orElse(ChargeCode.RAAIM_CHARGE),
                        each -> each + " " + each.title()));
        product.disableProperty().bind(code.valueProperty().map(each -> !each.hasProducts()));
        TextField amount = Widgets.withId("line-amount", new TextField());
        TextField version = Widgets.field("line-version", "", "T+9B");
        TextField obligation = Widgets.withId("line-obligation", new TextField());
        TextField availability = Widgets.withId("line-availability", new TextField());
        Stream.of(obligation, availability)
                .forEach(field ->
                        field.disableProperty().bind(code.valueProperty().map(each -> !each.isRaaim())));
        TextField published = Widgets.field("line-published", "", "YYYY-MM-DD");
        GridPane form = Widgets.form(
                Widgets.captioned("Resource", resource),
                Widgets.captioned("Month", month),
                Widgets.captioned("Charge code", code),
                Widgets.captioned("Product", product),
                Widgets.captioned("Amount, $ (a payment is negative)", amount),
                Widgets.captioned("Version (optional)", version),
                Widgets.captioned("Obligation, MW (optional)", obligation),
                Widgets.captioned("Availability, % (optional)", availability),
                Widgets.captioned("Date published (optional)", published));
        context.dialogs()
                .form(
                        "A line of the statement",
                        form,
                        "Add",
                        amount,
                        () -> context.actions()
                                .type(read(Map.of(
                                        "resource_id",
                                        context.workspace()
                                                .loaded()
                                                .orElseThrow()
                                                .spelt(resource.getText()),
                                        "month",
                                        month.getText(),
                                        "product",
                                        product.getValue(),
                                        "charge_code",
                                        code.getValue().toString(),
                                        "amount_usd",
                                        amount.getText(),
                                        "version",
                                        version.getText(),
                                        "obligation_mw",
                                        obligation.isDisabled() ? "" : obligation.getText(),
                                        "availability_pct",
                                        availability.isDisabled() ? "" : availability.getText(),
                                        "published",
                                        published.getText()))));
    }

    private static StatementLine read(Map<String, String> cells) {
        try {
            return Correctable.STATEMENT.readTyped(cells, new Problems());
        } catch (BadInputException refused) {
            throw new IllegalArgumentException(RecordActions.complaint(refused), refused);
        }
    }
}
