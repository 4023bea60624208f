package raworkbench.ui.statement;

import java.util.List;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.ScrollPane;
import javafx.scene.control.TextField;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.jspecify.annotations.Nullable;
import raworkbench.app.operation.Link;
import raworkbench.core.Text;
import raworkbench.core.fleet.Product;
import raworkbench.core.statement.Finding;
import raworkbench.core.statement.LineKey;
import raworkbench.core.statement.Review;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.Widgets;

/** Shows the possible causes of the picked line's difference, with the user's status and note. */
final class CausesPanel extends VBox {
    private static final int MOST_LISTED = 100;

    private final PageContext context;
    private final Label title = Widgets.label("", "panel-title");
    private final VBox list = Widgets.withId("causes", new VBox(8));
    private final ComboBox<Review.Status> status = Widgets.withId(
            "review-status",
            Widgets.choice(List.of(Review.Status.values()), Review.Status.OPEN, each -> Text.capitalized(each.id())));
    private final TextField note = Widgets.withId("review-note", new TextField());
    private @Nullable LineKey key;
    private Review saved = Review.NONE;
    private boolean rendering;

    CausesPanel(PageContext context) {
        this.context = context;
        getStyleClass().add("panel");
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        list.setPadding(new Insets(2, 12, 2, 0));
        status.setMinWidth(USE_PREF_SIZE);
        note.setPromptText("Note");
        HBox.setHgrow(note, Priority.ALWAYS);
        status.setOnAction(event -> save());
        note.setOnAction(event -> save());
        note.focusedProperty().addListener((property, before, focused) -> save());
        getChildren().addAll(title, Widgets.growing(scroll), Widgets.row(6, status, note));
    }

    void show(Finding finding) {
        Review review =
                context.workspace().loaded().orElseThrow().opened().saved().review(finding.key());
        if (!finding.key().equals(key)) {
            save();
            rendering = true;
            key = finding.key();
            saved = review;
            status.setValue(review.status());
            note.setText(review.note());
            rendering = false;
        }
        boolean matches = finding.difference().isZero();
        title.setText(
                matches
                        ? "Equal to the cent"
                        : "What would explain " + finding.difference().signed());
        list.getChildren()
                .setAll(finding.candidates().stream()
                        .filter(candidate -> !matches)
                        .limit(MOST_LISTED)
                        .map(candidate -> entry(finding.key(), candidate))
                        .toList());
        if (finding.candidates().size() > MOST_LISTED) {
            list.getChildren()
                    .add(Widgets.paragraph(
                            "The dispute report lists all "
                                    + finding.candidates().size() + ".",
                            "caption"));
        }
    }

    private Node entry(LineKey line, Finding.Candidate candidate) {
        HBox heading = Widgets.row(8, Widgets.fixed(Text.capitalized(candidate.causes()), "chip"), Widgets.spacer());
        if (line.code().isRaaim()
                && context.workspace()
                        .loaded()
                        .orElseThrow()
                        .assess()
                        .monthsOf(line.resourceId())
                        .contains(line.month())) {
            Hyperlink open = new Hyperlink(
                    candidate.day().map(day -> "Open " + Text.shortDay(day)).orElse("Open the month"));
            open.setOnAction(event -> context.workspace()
                    .open(new Link.ToMonth(
                            "",
                            line.resourceId(),
                            line.month(),
                            candidate.day().orElse(null),
                            Product.named(line.product()),
                            List.of())));
            heading.getChildren().add(open);
        }
        return new VBox(2, heading, Widgets.paragraph(candidate.detail()));
    }

    private void save() {
        Review review = new Review(status.getValue(), note.getText().strip());
        if (!rendering && key != null && !review.equals(saved)) {
            saved = review;
            context.actions().review(key, review);
        }
    }
}
