package raworkbench.ui.common;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import javafx.beans.property.BooleanProperty;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.scene.control.CheckBox;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import raworkbench.app.importing.ImportChanges;
import raworkbench.core.Text;
import raworkbench.table.out.ResultTable;

/** What an import changes, in dollars and in rows, with the earlier rows that it lacks to tick and drop. */
final class ChangesView extends VBox {
    static final double WIDTH = 1080;
    private static final int MOST_TO_TICK = 200;

    private final Set<ImportChanges.Lacked> ticked = new LinkedHashSet<>();
    private final BooleanProperty noneTicked = new SimpleBooleanProperty(true);

    ChangesView(PageContext context, ImportChanges changes) {
        super(8);
        getChildren().add(Widgets.withId("changes-summary", Widgets.paragraph(changes.summary())));
        if (!changes.charges().isEmpty()) {
            add(
                    new DataTable(context, "changed-charges"),
                    "Charges that move",
                    changes.byMonth(),
                    Math.min(3, changes.charges().size()));
        }
        if (!changes.rows().isEmpty()) {
            add(
                    new DataTable(context, "changed-rows"),
                    "Records that change",
                    changes.byRow(),
                    Math.min(changes.lacked().isEmpty() ? 6 : 3, changes.rows().size()));
        }
        if (!changes.lacked().isEmpty()) {
            VBox ticks = new VBox(4);
            changes.lacked().stream()
                    .limit(MOST_TO_TICK)
                    .forEach(row -> ticks.getChildren().add(tick(row)));
            ScrollPane list = Widgets.scroll(ticks);
            list.setPrefViewportHeight(24 * Math.min(3, changes.lacked().size()));
            list.setMinHeight(USE_PREF_SIZE);
            getChildren()
                    .addAll(
                            Widgets.title("Earlier rows that the new files lack"),
                            Widgets.paragraph(
                                    "They fall within the new files' dates, and still count. Tick any that was withdrawn, to drop it."
                                            + (changes.lacked().size() > MOST_TO_TICK
                                                    ? " These are the first " + MOST_TO_TICK + " of "
                                                            + Text.number(changes.lacked()
                                                                    .size()) + "."
                                                    : ""),
                                    "muted"),
                            list);
        }
    }

    private void add(DataTable table, String title, ResultTable rows, int lines) {
        table.show(title, rows, -1, row -> {});
        table.stress("replaced", "dropped");
        table.setMinHeight(62);
        table.setPrefHeight(40 + 25 * lines);
        setVgrow(table, Priority.ALWAYS);
        getChildren().addAll(Widgets.row(8, Widgets.title(title), Widgets.spacer(), table.tools()), table);
    }

    private CheckBox tick(ImportChanges.Lacked row) {
        CheckBox box = Widgets.tick("drop-row", row.words(), on -> {
            if (on) {
                ticked.add(row);
            } else {
                ticked.remove(row);
            }
            noneTicked.set(ticked.isEmpty());
        });
        box.setMnemonicParsing(false);
        return box;
    }

    List<ImportChanges.Lacked> ticked() {
        return List.copyOf(ticked);
    }

    BooleanProperty noneTicked() {
        return noneTicked;
    }
}
