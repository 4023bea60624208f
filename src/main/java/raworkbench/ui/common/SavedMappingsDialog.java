package raworkbench.ui.common;

import java.util.List;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.core.Text;
import raworkbench.table.mapping.Mapping;

/** Lists the store's mappings, and deletes them. */
public final class SavedMappingsDialog {
    private final PageContext context;
    private final VBox list = Widgets.withId("mappings", new VBox(10));

    private SavedMappingsDialog(PageContext context) {
        this.context = context;
    }

    public static void open(PageContext context) {
        context.imports().listMappings(mappings -> {
            SavedMappingsDialog dialog = new SavedMappingsDialog(context);
            dialog.show(mappings);
            context.dialogs().show("Saved mappings", Widgets.scroll(dialog.list), 620, 300);
        });
    }

    private void show(List<Mapping> mappings) {
        list.getChildren()
                .setAll(Widgets.paragraph(
                        mappings.isEmpty()
                                ? "There are none. One is saved when you import a layout of your own."
                                : "Each reads any sheet that has its headers, in every case.",
                        "muted"));
        mappings.forEach(mapping -> list.getChildren().add(row(mapping)));
    }

    private Node row(Mapping mapping) {
        VBox words = new VBox(
                Widgets.paragraph(mapping.name(), "panel-title"),
                Widgets.paragraph(
                        Text.capitalized(mapping.table()) + ", from "
                                + Text.some(mapping.headers().keySet(), 8),
                        "caption"));
        HBox.setHgrow(words, Priority.ALWAYS);
        Button delete = Widgets.iconButton(
                "delete-mapping-" + Text.key(mapping.name()),
                Feather.TRASH_2,
                "Delete " + mapping.name(),
                () -> context.dialogs()
                        .confirm(
                                "Delete the mapping " + mapping.name() + "?",
                                "You will be asked about the next file in this layout. What was imported through it stays, and can still be re-imported.",
                                "Delete",
                                () -> context.imports().deleteMapping(mapping, this::show)));
        return Widgets.row(8, words, delete);
    }
}
