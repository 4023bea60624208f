package raworkbench.ui.statement;

import atlantafx.base.theme.Styles;
import java.util.ArrayList;
import java.util.List;
import javafx.collections.FXCollections;
import javafx.scene.control.Button;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Label;
import javafx.scene.control.RadioButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.FlowPane;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.statement.Acceptance;
import raworkbench.app.statement.CauseOffer;
import raworkbench.app.statement.CheckedLine;
import raworkbench.core.DateRuns;
import raworkbench.core.Money;
import raworkbench.core.Text;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.Reason;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.CauseActions;
import raworkbench.ui.model.statement.CauseWords;
import raworkbench.ui.model.statement.CausesModel;

/** One possible cause. The picked one also has its ways, and what can be done with it. */
final class CauseCard extends VBox {
    private final PageContext context;
    private final CausesModel model;
    private final CauseActions actions;
    private final Finding.Candidate cause;
    private final int index;
    private final RadioButton name;
    private final List<ComboBox<Reason.Way>> pickers = new ArrayList<>();
    private final FlowPane buttons = new FlowPane(6, 4);
    private final Label tried = Widgets.fixed("Being tried", "chip");
    private final Label limits = Widgets.paragraph("", "caption");

    CauseCard(PageContext context, CausesModel model, int index, ToggleGroup group) {
        super(4);
        this.context = context;
        this.model = model;
        this.index = index;
        actions = new CauseActions(context.workspace());
        cause = model.causes().get(index);
        getStyleClass().add("cause");
        buttons.setPrefWrapLength(260);
        name = Widgets.withId("cause-" + index, new RadioButton(Text.capitalized(cause.causes())));
        name.setToggleGroup(group);
        name.selectedProperty().addListener((property, before, selected) -> {
            if (selected && model.picked() != index) {
                model.pick(index);
            }
        });
        setOnMouseClicked(event -> name.setSelected(true));
        getChildren()
                .add(Widgets.row(
                        8, model.causes().size() > 1 ? name : Widgets.title(name.getText()), Widgets.spacer(), tried));
        for (int at = 0; at < cause.reasons().size(); at++) {
            Reason reason = cause.reasons().get(at);
            Money part = reason.part();
            getChildren()
                    .addAll(
                            Widgets.paragraph((part == null ? "" : part.signed() + ": ") + CauseWords.detail(reason)),
                            picker(at, reason));
        }
        if (!cause.note().isEmpty()) {
            getChildren().add(Widgets.paragraph(DateRuns.within(cause.note()), "muted"));
        }
        getChildren().addAll(buttons, limits);
    }

    private ComboBox<Reason.Way> picker(int at, Reason reason) {
        ComboBox<Reason.Way> picker = new ComboBox<>(FXCollections.observableArrayList(CauseWords.listed(reason)));
        picker.setConverter(Widgets.converter(way -> CauseWords.way(reason, way)));
        picker.getStyleClass().add(Styles.SMALL);
        picker.setPrefWidth(0);
        picker.setMaxWidth(Double.MAX_VALUE);
        picker.setTooltip(Widgets.tooltip(
                "Each of these " + reason.ways().size() + " changes gives the same amount. Pick the one to try."));
        Widgets.onPick(picker, way -> model.pickWay(at, way));
        pickers.add(picker);
        return picker;
    }

    void render() {

        boolean picked = model.picked() == index;
        name.setSelected(picked);
        Widgets.mark(this, "picked", picked);
        Widgets.reveal(tried, !model.tried(cause).isEmpty());
        List<Reason.Way> ways = picked ? model.ways() : List.of();
        for (int at = 0; at < pickers.size(); at++) {
            ComboBox<Reason.Way> picker = pickers.get(at);
            picker.setId(picked ? "way-" + at : null);
            Widgets.reveal(picker, !ways.isEmpty() && picker.getItems().size() > 1);
            if (!ways.isEmpty()) {
                Widgets.offer(picker, picker.getItems(), ways.get(at));
            }
        }
        buttons.getChildren().clear();
        Widgets.say(limits, "");
        limits.setId(picked ? "cause-limits" : null);
        model.offer().filter(offer -> picked).ifPresent(this::offer);
        Widgets.reveal(buttons, !buttons.getChildren().isEmpty());
    }

    private void offer(CauseOffer offer) {
        CheckedLine line = model.line();
        String undone = "";
        if (!offer.whatIf().isEmpty()) {
            buttons.getChildren()
                    .add(Widgets.smallButton(
                            "try-cause", "Try as a what-if", Feather.ARROW_RIGHT, () -> actions.tryOut(line, offer)));
            long own = model.editsInTheWay();
            undone = own == 0
                    ? ""
                    : " Trying it undoes your " + Text.count(own, "other edit") + " of this month, which you can redo.";
        }
        Acceptance acceptance = offer.acceptance();
        if (acceptance != null) {
            String label = acceptance.correctsRecords()
                    ? "Accept…"
                    : "Set the rule for " + Text.shortMonth(line.finding().key().month()) + "…";
            Button accept = Widgets.smallButton("accept-cause", label, Feather.CHECK, () -> confirm(line, acceptance));
            Widgets.tip(accept, "Keep this change in the case. You see all that it changes first.");
            buttons.getChildren().add(accept);
        }
        Widgets.say(limits, (offer.limits() + undone).strip());
    }

    private void confirm(CheckedLine line, Acceptance acceptance) {
        Finding finding = line.finding();
        boolean records = acceptance.correctsRecords();
        VBox changes = Widgets.withId("accepted-changes", new VBox(6));
        acceptance.sentences().forEach(sentence -> changes.getChildren().add(Widgets.paragraph(sentence)));
        ScrollPane scroll = Widgets.scroll(changes);
        scroll.setPrefViewportHeight(Math.min(
                260,
                acceptance.sentences().stream()
                        .mapToInt(sentence -> 26 + sentence.length() / 65 * 20)
                        .sum()));
        Label after = Widgets.paragraph(
                "The computed amount is then the statement's " + finding.statement()
                        + ". A cause is a candidate: accept it only if you know it to be true."
                        + (records
                                ? " The records count in every month and on every page. Your files are not altered, and Corrections on the Data page can undo this."
                                : "")
                        + (acceptance.rules().isEmpty() ? "" : " The Rules page can remove a rule's value."),
                "muted");
        context.dialogs()
                .form(
                        records
                                ? "Correct the records of " + finding.key().resourceId() + "?"
                                : "Set the rule for " + Text.month(finding.key().month()) + "?",
                        new VBox(8, scroll, after),
                        records ? "Correct" : "Set",
                        scroll,
                        () -> actions.accept(line, acceptance));
    }
}
