package raworkbench.ui.data;

import static java.util.Comparator.comparing;
import static java.util.stream.Collectors.joining;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.Optional;
import javafx.geometry.Insets;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.ScrollPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.Priority;
import javafx.scene.layout.VBox;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.app.Templates;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.cases.TypedLines;
import raworkbench.core.Text;
import raworkbench.store.StoredImport;
import raworkbench.table.out.Field;
import raworkbench.table.out.Output;
import raworkbench.table.out.ResultTable;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.EmptyState;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.LoadedCase;

/** What the open case was imported from, and blank templates of the tables. */
public final class DataPage implements PageView {
    private final PageContext context;
    private final VBox root;
    private final Label title = Widgets.label("", "panel-title");
    private final Label store = Widgets.label("", "caption");
    private final DataTable imports;
    private final DataTable files;
    private final HBox onImport;
    private final VBox left;

    private final VBox filesPanel;
    private final RecordsPanel records;
    private final MenuButton export = new MenuButton("Export case", new FontIcon(Feather.DOWNLOAD));
    private List<StoredImport> listed = List.of();
    private long pickedId;

    public DataPage(PageContext context) {
        this.context = context;
        imports = new DataTable(context, "imports");
        files = new DataTable(context, "files");
        Button addFolder = Widgets.button(
                "Import a folder…",
                Feather.FOLDER_PLUS,
                () -> context.files()
                        .folder("Import a folder")
                        .ifPresent(folder -> context.importPaths(List.of(folder))));
        onImport = Widgets.row(
                8,
                Widgets.withId(
                        "reimport",
                        Widgets.button(
                                "Re-import",
                                Feather.REFRESH_CW,
                                () -> picked().filter(each -> !TypedLines.isTyped(each))
                                        .ifPresent(context.actions()::reimport))),
                Widgets.withId(
                        "remove-import",
                        Widgets.button("Remove…", Feather.TRASH_2, () -> picked().ifPresent(this::remove))));
        export.setId("export-case");
        export.getItems()
                .addAll(
                        Widgets.item(
                                "As one workbook…",
                                null,
                                () -> context.workspace()
                                        .loaded()
                                        .flatMap(loaded -> context.files()
                                                .save(loaded.stored().name(), "xlsx"))
                                        .ifPresent(context.actions()::export)),
                        Widgets.item(
                                "As CSV files in a folder…",
                                null,
                                () -> context.files()
                                        .folder("Export to a folder")
                                        .ifPresent(context.actions()::export)));
        HBox buttons = Widgets.row(8, EmptyState.importButton(context), addFolder, onImport, Widgets.spacer(), export);
        buttons.disableProperty().bind(context.busy());

        VBox importsPanel = Widgets.panel(Widgets.row(8, title, Widgets.spacer(), imports.tools()), imports, buttons);
        filesPanel = Widgets.panel(
                Widgets.row(
                        8, Widgets.label("Files in the picked import", "panel-title"), Widgets.spacer(), files.tools()),
                files);
        records = new RecordsPanel(context);
        left = new VBox(8, importsPanel, filesPanel, Widgets.growing(records));
        left.heightProperty().addListener((property, before, height) -> shareHeight());
        root = new VBox(Widgets.growing(new HBox(8, Widgets.growing(left), templates())), store);
        root.getStyleClass().add("page");
    }

    private Node templates() {
        VBox list = new VBox(10);
        list.setPadding(new Insets(4, 12, 4, 0));
        for (ResultTable template : Templates.all()) {
            Button save = Widgets.iconButton(
                    Feather.DOWNLOAD,
                    "Save a blank " + template.name() + " table…",
                    () -> context.save(
                            template.name(),
                            file -> {
                                Templates.refuseIfFilled(file);
                                Output.saveForExcel(template, file);
                            },
                            "csv",
                            "xlsx"));
            save.setId("template-" + Text.key(template.name()));
            VBox words = new VBox(
                    Widgets.label(Text.capitalized(template.name()), "panel-title"),
                    Widgets.paragraph(
                            template.fields().stream().map(Field::name).collect(joining(", ")), "caption"));
            HBox.setHgrow(words, Priority.ALWAYS);
            list.getChildren().add(Widgets.row(6, words, save));
        }
        list.getChildren()
                .add(Widgets.paragraph(
                        "CAISO's own files need no template: OASIS public bids, the daily outage report and Today's Outlook are read as published.",
                        "muted"));
        ScrollPane scroll = new ScrollPane(list);
        scroll.setFitToWidth(true);
        Button all = Widgets.button(
                "All in one workbook…",
                null,
                () -> context.save(
                        "templates",
                        file -> {
                            Templates.refuseIfFilled(file);
                            Output.saveWorkbook(Templates.all(), file);
                        },
                        "xlsx"));
        all.getStyleClass().add(Styles.SMALL);
        VBox panel = Widgets.panel(
                Widgets.row(8, Widgets.fixed("Blank templates", "panel-title"), Widgets.spacer(), all),
                Widgets.growing(scroll));
        panel.setMinWidth(350);
        panel.setPrefWidth(350);
        return panel;
    }

    @Override
    public Node render() {
        Optional<LoadedCase> loaded = context.workspace().loaded();
        listed = loaded.map(each -> each.opened().imports()).orElse(List.of());
        title.setText(loaded.map(each -> "Imports of " + each.stored().name()).orElse("No case is open"));
        store.setText("Cases are kept in " + context.workspace().storePath());
        imports.show(
                "Imports",
                CaseTables.imports(listed),
                picked().map(listed::indexOf).orElse(-1),
                row -> {
                    pickedId = listed.get(row).id();
                    render();
                });
        files.show("Files", CaseTables.parts(picked().map(StoredImport::parts).orElse(List.of())), -1, row -> {});
        onImport.setDisable(listed.isEmpty());
        export.setDisable(listed.isEmpty());
        records.render();
        shareHeight();
        return root;
    }

    /** The two lists take what they need, up to a share, and the records take the rest. */
    private void shareHeight() {
        imports.setMinHeight(Math.min(imports.fullHeight(), Math.max(66, left.getHeight() * 0.2)));
        files.setMinHeight(Math.min(files.fullHeight(), Math.max(66, left.getHeight() * 0.23)));
        VBox.setVgrow(filesPanel, records.isVisible() ? Priority.NEVER : Priority.ALWAYS);
    }

    private Optional<StoredImport> picked() {
        return listed.stream().max(comparing(each -> each.id() == pickedId));
    }

    private void remove(StoredImport removed) {
        context.dialogs()
                .confirm(
                        "Remove this import?",
                        "The records from " + removed.source() + " leave the case. Your own files are not touched.",
                        "Remove",
                        () -> context.actions().remove(removed));
    }
}
