package raworkbench.ui.records;

import java.time.YearMonth;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import javafx.scene.control.Button;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.TextField;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.correction.NewResource;
import raworkbench.app.importing.Sample;
import raworkbench.core.Pacific;
import raworkbench.core.correction.Correction;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.RecordActions;
import raworkbench.ui.model.Workspace;

/** The form that takes a resource from a few figures to its month, with no file. */
public final class NewResourceForm {
    public static final String TITLE = "New resource…";

    private NewResourceForm() {}

    public static Button button(PageContext context) {
        return Widgets.button("new-resource", TITLE, Feather.PLUS_SQUARE, () -> show(context));
    }

    public static void show(PageContext context) {
        Workspace workspace = context.workspace();
        YearMonth month = Objects.requireNonNullElseGet(workspace.shownMonth(), () -> YearMonth.now(Pacific.ZONE));
        FormFields fields = new FormFields();
        TextField id = fields.text(Correction.RESOURCE_COLUMN, "");
        TextField pmax = fields.text("pmax_mw", "");
        ComboBox<String> months = fields.words(
                "month",
                IntStream.rangeClosed(-12, 12)
                        .mapToObj(by -> month.plusMonths(by).toString())
                        .toList(),
                month.toString());
        TextField generic = fields.text("generic_mw", "");
        // The generic MW follow the Pmax until the user gives others.
        pmax.textProperty()
                .addListener((property, before, typed) ->
                        generic.setText(generic.getText().equals(before) ? typed : generic.getText()));
        TextField flexible = fields.text("flexible_mw", "");
        flexible.setPromptText("None");
        ComboBox<Integer> category =
                Widgets.withId("field-category", Widgets.choice(List.of(1, 2, 3), 1, number -> "Category " + number));
        ComboBox<NewResource.Bidding> bidding = Widgets.withId(
                "field-bidding",
                Widgets.choice(
                        List.of(NewResource.Bidding.values()),
                        NewResource.Bidding.ECONOMIC,
                        NewResource.Bidding::title));
        Label meaning = Widgets.paragraph("", "caption");
        meaning.textProperty().bind(bidding.valueProperty().map(NewResourceForm::meaning));
        CheckBox newCase = Widgets.withId("field-new-case", new CheckBox("Start a new case for it"));
        newCase.setSelected(workspace
                .loaded()
                .filter(loaded -> !Sample.isSample(loaded.opened()))
                .isEmpty());
        newCase.setDisable(workspace.loaded().isEmpty());
        VBox form = new VBox(
                10,
                Widgets.form(
                        Widgets.captioned("Resource ID", id),
                        Widgets.captioned("Pmax MW", pmax),
                        Widgets.captioned("Month", months),
                        Widgets.captioned("Generic MW shown", generic),
                        Widgets.captioned("Flexible MW shown", flexible),
                        Widgets.captioned("Flexible category", category)),
                Widgets.captioned("How it bids", bidding),
                meaning,
                newCase);
        context.dialogs()
                .form(
                        "New resource",
                        form,
                        "Show its month",
                        id,
                        () -> fields.submit(() -> new RecordActions(workspace)
                                .create(
                                        new NewResource(
                                                id.getText(),
                                                pmax.getText(),
                                                fields.cell("month"),
                                                generic.getText(),
                                                flexible.getText(),
                                                category.getValue(),
                                                bidding.getValue()),
                                        newCase.isSelected())));
    }

    private static String meaning(NewResource.Bidding bidding) {
        return switch (bidding) {
            case ECONOMIC ->
                "Bids with a price are made up for every hour of the month. Add its outages and other records on the Data page afterwards.";
            case SELF_SCHEDULED ->
                "Self-schedules are made up for every hour of the month. They count for generic capacity, but not for flexible.";
            case NONE ->
                "In a month with no bids at all, it is taken to offer all that it has, as an estimate. If other resources have bids, it offers nothing.";
        };
    }
}
