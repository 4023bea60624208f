package raworkbench.ui.data;

import atlantafx.base.theme.Styles;
import java.util.List;
import java.util.stream.Stream;
import javafx.geometry.Orientation;
import javafx.scene.Node;
import javafx.scene.control.Button;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.control.SplitPane;
import javafx.scene.layout.HBox;
import javafx.scene.layout.StackPane;
import javafx.scene.layout.VBox;
import javafx.scene.text.TextAlignment;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import raworkbench.app.cases.CaseTables;
import raworkbench.app.study.Study;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.store.StoredImport;
import raworkbench.table.FilePart;
import raworkbench.ui.common.DataTable;
import raworkbench.ui.common.Drawn;
import raworkbench.ui.common.EmptyState;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.Switcher;
import raworkbench.ui.common.Viewport;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.model.DataView;
import raworkbench.ui.model.Position;
import raworkbench.ui.model.Questions;
import raworkbench.ui.model.Workspace;

/** What the open case holds and lacks, what it was imported from, and the picked resource's records. */
public final class DataPage implements PageView {

    private static final double UPPER_SHARE = 0.47;

    private final PageContext context;
    private final VBox root;
    private final Label store = Widgets.label("", "caption");
    private final HBox viewChoice = Widgets.row(0);
    private final Viewport viewport = new Viewport();
    private final Label nothing = Widgets.paragraph(
            "Nothing has been imported. Import files, drop them on this window, paste rows from a spreadsheet, or add a resource below.\nA template has a note and an example for each column. CAISO's own files need none.",
            "muted",
            "placeholder");
    private final QuestionsPanel questions;
    private final CoveragePanel coverage;
    private final ImportsPanel imports;
    private final DataTable files;
    private final RecordsPanel records;
    private final MenuButton export = Widgets.menu("export-case", "Export case", Feather.DOWNLOAD);
    private final Drawn offered = new Drawn();
    private @Nullable Switcher<DataView> views;

    public DataPage(PageContext context) {
        this.context = context;
        questions = new QuestionsPanel(context);
        coverage = new CoveragePanel(context);
        imports = new ImportsPanel(context);
        files = new DataTable(context, "files");
        records = new RecordsPanel(context);
        nothing.setTextAlignment(TextAlignment.CENTER);
        SplitPane split = new SplitPane(
                Widgets.panel(Widgets.row(8, viewChoice, Widgets.spacer(), viewport.tools()), viewport),
                new StackPane(records));
        split.setOrientation(Orientation.VERTICAL);
        split.setDividerPositions(UPPER_SHARE);
        split.getStyleClass().add("data-split");
        root = Widgets.page(buttons(), Widgets.growing(split));
    }

    private Node buttons() {
        Button addFolder = Widgets.button(
                "Import a folder…",
                Feather.FOLDER_PLUS,
                () -> context.files()
                        .folder("Import a folder")
                        .ifPresent(folder -> context.importPrompts().importPaths(List.of(folder))));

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
        HBox buttons = Widgets.row(
                8,
                EmptyState.importButton(context),
                addFolder,
                EmptyState.pasteButton(context),
                Widgets.tip(
                        Widgets.button(
                                "refresh-folders", "Refresh", Feather.REFRESH_CW, context.importPrompts()::refresh),
                        "Import what is new in the case's folders (F5)"),
                Widgets.spacer(),
                new TemplateMenu(context),
                export);
        buttons.getChildren().forEach(button -> button.getStyleClass().add(Styles.SMALL));
        buttons.disableProperty().bind(context.busy());
        return buttons;
    }

    @Override
    public Node render() {
        List<StoredImport> listed = context.workspace().imports();
        Study study = context.workspace().study();
        boolean isEmpty = listed.isEmpty() && study.portfolio().resources().isEmpty();
        List<Notice> open = new Questions(study.notices()).asked();
        DataView view = renderChoice(listed.size(), open.size());
        viewChoice.setDisable(isEmpty && open.isEmpty());
        export.setDisable(isEmpty);
        if (viewChoice.isDisable()) {
            viewport.show(nothing);
        } else {
            renderView(view, listed, open);
        }
        records.render();
        return root;
    }

    /** The questions are offered only while there are any. Returns the view that was picked, or else the first. */
    private DataView renderChoice(int imported, int open) {
        Workspace workspace = context.workspace();
        List<DataView> wanted = Stream.of(DataView.values())
                .filter(view -> view != DataView.QUESTIONS || open > 0)
                .toList();
        if (offered.isStale(wanted) || views == null) {
            views = new Switcher<>("data", wanted, DataView::title, workspace::showData);
            viewChoice.getChildren().setAll(views);
        }
        if (open > 0) {
            views.rename(DataView.QUESTIONS, "Questions (" + Text.number(open) + ")");
        }
        views.rename(DataView.IMPORTS, imported == 0 ? "Imports" : "Imports (" + imported + ")");
        views.select(wanted.stream()
                .filter(view -> view.name().equals(workspace.position().choice(Position.DATA_VIEW)))
                .findFirst()
                .orElse(wanted.get(0)));
        return views.selected();
    }

    private void renderView(DataView view, List<StoredImport> listed, List<Notice> open) {
        switch (view) {
            case QUESTIONS -> {
                questions.show(open);
                viewport.show(questions, questions.tools());
            }
            case COVERAGE -> {
                coverage.render();
                viewport.show(coverage, coverage.tools());
            }
            case IMPORTS -> {
                imports.show(listed);
                viewport.show(imports, imports.tools());
            }
            case FILES -> {
                store.setText("Cases are kept in " + context.workspace().storePath());
                List<FilePart> parts =
                        listed.stream().flatMap(each -> each.parts().stream()).toList();
                files.show("Files", CaseTables.parts(parts), -1, row -> {});
                viewport.show(files, store, files.tools());
            }
        }
    }
}
