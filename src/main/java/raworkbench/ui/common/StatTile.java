package raworkbench.ui.common;

import javafx.scene.control.Hyperlink;
import javafx.scene.control.Label;
import javafx.scene.control.Labeled;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import raworkbench.app.operation.Outcome;

/** A headline figure under its caption, with what it rests on. */
public final class StatTile extends VBox {
    private static final int LONGEST_WHOLE_NOTE = 52;

    /** {@code value} is a label, or a link to the figure's steps. */
    public StatTile(TermTips terms, Outcome.Stat stat, Labeled value) {
        getStyleClass().addAll("panel", "stat");
        HBox.setHgrow(this, Priority.ALWAYS);
        Widgets.headline(
                value, stat.headline(), stat.value(), value instanceof Hyperlink ? "Show how this is worked out" : "");
        value.getStyleClass().add("figure");
        value.setMinWidth(USE_PREF_SIZE);
        terms.explain(value, stat::label);
        getChildren()
                .addAll(
                        terms.explain(Widgets.fixed(stat.label(), "caption")),
                        Widgets.row(8, value, new RestsOnBadge(stat.restsOn())));
        if (!stat.note().isEmpty()) {
            Label note = Widgets.withId("stat-note", Widgets.label(stat.note(), "caption"));
            note.setTooltip(Widgets.tooltip(stat.note()));
            // A short note is shown whole. A long one wraps in the room that the tile has, and asks for no more.
            if (stat.note().length() <= LONGEST_WHOLE_NOTE) {
                note.setMinWidth(USE_PREF_SIZE);
            } else {
                note.setWrapText(true);
                note.setMinHeight(USE_PREF_SIZE);
                note.setPrefWidth(0);
                note.setMaxWidth(Double.MAX_VALUE);
            }
            getChildren().add(note);
        }
    }
}
