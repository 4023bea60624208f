package raworkbench.ui.statement;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import javafx.geometry.Insets;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ToggleGroup;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.core.correction.Correction;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.RestsOnBadge;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.statement.CausesModel;
import raworkbench.ui.model.statement.DisputeModel;

/** Shows the possible causes of the picked line's difference, with its status and dispute. */
final class CausesPanel extends VBox {

    private final PageContext context;
    private final CausesModel model;
    private final DisputeBox dispute;
    private final Hyperlink unedited;
    private final Hyperlink delete = Widgets.link(
            "delete-line", "You typed this line. Delete it…", () -> typed().ifPresent(this::confirmDelete));
    private List<CauseCard> cards = List.of();
    private List<Finding.Candidate> listed = List.of();
    private final Label title = Widgets.withId("causes-title", Widgets.label("", "panel-title"));
    private final VBox list = Widgets.withId("causes", new VBox(4));

    private final RestsOnBadge ground = Widgets.withId("line-rests-on", new RestsOnBadge());
    private final Label verdict = Widgets.withId("line-verdict", Widgets.paragraph("", "muted"));
    private @Nullable LineKey key;

    CausesPanel(PageContext context, CausesModel model) {
        this.model = model;
        unedited = Widgets.link(
                "without-edits",
                "Check it without your what-if edits",
                () -> context.workspace().includeEdits(false));
        this.context = context;
        getStyleClass().add("panel");

        list.setPadding(new Insets(2, 10, 2, 0));
        dispute = new DisputeBox(context, true);
        getChildren()
                .addAll(
                        Widgets.row(6, title, Widgets.spacer(), ground),
                        unedited,
                        Widgets.growing(Widgets.scroll(list)),
                        delete,
                        dispute);
    }

    void render() {
        Finding finding = model.line().finding();
        dispute.show(DisputeModel.of(context.workspace(), model.line()));
        if (!finding.key().equals(key)) {

            key = finding.key();
        }
        boolean matches = finding.difference().isZero();
        boolean edited = model.line().restsOnEdits();
        title.setText((finding.isUnchecked()
                        ? "Not checked"
                        : matches
                                ? "Equal to the cent"
                                : "What would explain " + finding.difference().signed())
                + (edited ? ", with your edits" : ""));
        ground.show(model.line().statement().restsOn(finding));

        Widgets.reveal(unedited, edited);
        Widgets.reveal(delete, typed().isPresent());

        List<Finding.Candidate> causes = matches ? List.of() : model.causes();
        // The cards are kept while the causes are the same, so that the keyboard's focus stays where it is.
        if (matches) {
            listed = causes;
            cards = List.of();
            verdict.setText(finding.candidates().get(0).detail());
            list.getChildren().setAll(verdict);
            list.getChildren().addAll(context.remedies().small(finding.notices()));
        } else if (!causes.equals(listed)) {
            listed = causes;
            ToggleGroup group = new ToggleGroup();
            cards = IntStream.range(0, causes.size())
                    .mapToObj(at -> new CauseCard(context, model, at, group))
                    .toList();
            list.getChildren().setAll(cards);
        }
        cards.forEach(CauseCard::render);
    }

    private Optional<Correction> typed() {
        return Optional.ofNullable(model.line().finding().stated())
                .flatMap(context.workspace().loaded().orElseThrow().study().corrections()::behind);
    }

    private void confirmDelete(Correction line) {
        context.dialogs()
                .confirm(
                        "Delete this line?",
                        "What you typed for " + line.resourceId() + " is taken out of the case.",
                        "Delete",
                        () -> context.actions().deleteTyped(line));
    }
}
