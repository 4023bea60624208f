package raworkbench.ui;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.nio.file.Path;
import java.time.Clock;
import java.time.YearMonth;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.beans.property.SimpleBooleanProperty;
import javafx.beans.property.SimpleObjectProperty;
import javafx.scene.Node;
import javafx.scene.Scene;
import javafx.scene.control.ComboBoxBase;
import javafx.scene.control.Label;
import javafx.scene.control.TableView;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.KeyCombination;
import javafx.scene.input.KeyEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.BorderPane;
import javafx.scene.layout.VBox;
import javafx.stage.Stage;
import org.jspecify.annotations.Nullable;
import raworkbench.app.cases.Cases;
import raworkbench.app.fault.Failures;
import raworkbench.app.scenario.Scenarios;
import raworkbench.core.rules.Scenario;
import raworkbench.ui.analysis.AnalysisPage;
import raworkbench.ui.assistant.AssistantWindow;
import raworkbench.ui.close.CloseExtras;
import raworkbench.ui.common.Dialogs;
import raworkbench.ui.common.EmptyState;
import raworkbench.ui.common.FilePicker;
import raworkbench.ui.common.PageContext;
import raworkbench.ui.common.PageView;
import raworkbench.ui.common.Theme;
import raworkbench.ui.common.Widgets;
import raworkbench.ui.data.DataPage;
import raworkbench.ui.manual.ManualPage;
import raworkbench.ui.model.Page;
import raworkbench.ui.model.Workspace;
import raworkbench.ui.model.task.Tasks;
import raworkbench.ui.month.MonthPage;
import raworkbench.ui.netload.NetLoadPage;
import raworkbench.ui.overview.OverviewPage;
import raworkbench.ui.plan.PlanExtras;
import raworkbench.ui.rules.RulesPage;
import raworkbench.ui.statement.StatementExtras;

/** The frame: the list of pages, the top bar, the page that is showing and the status bar. */
public final class MainWindow implements AutoCloseable {
    private static final String THEME = "theme";

    private final Stage stage;
    private final PageContext context;
    private final Workspace workspace;

    private final Map<Page, PageView> pages = new EnumMap<>(Page.class);
    private final BorderPane content = new BorderPane();
    private final Label banner;
    private final WhatIfBanner whatIf;
    private final NewsBanner news;
    private final Sidebar sidebar;
    private final TopBar topBar;
    private final StatusBar statusBar;
    private final WindowSize size;
    private boolean restored;

    public MainWindow(Stage stage, Cases cases, FilePicker files, Clock clock) {
        this.stage = stage;
        // The theme is applied before any control is made, or JavaFX would load its default theme first.
        BorderPane root = new BorderPane(content);
        Theme.LIGHT.apply(root);

        workspace = new Workspace(cases, new Tasks(Platform::runLater, this::failed), clock);
        context = new PageContext(
                workspace,
                files,
                new Dialogs(stage),
                new SimpleObjectProperty<>(Theme.LIGHT),
                new SimpleBooleanProperty(true),
                AssistantWindow::open);
        sidebar = new Sidebar(context);
        topBar = new TopBar(context);
        statusBar = new StatusBar(context);

        banner = Widgets.withId("scenario-banner", Widgets.label("", "banner"));
        banner.setMaxWidth(Double.MAX_VALUE);

        whatIf = new WhatIfBanner(workspace);
        news = new NewsBanner(context);
        content.setTop(new VBox(topBar, news, banner, whatIf));
        root.setLeft(sidebar);
        root.setBottom(statusBar);
        content.setCenter(Widgets.label("Opening…", "heading", "muted"));
        Scene scene = new Scene(root);
        scene.getStylesheets()
                .add(requireNonNull(MainWindow.class.getResource("workbench.css"))
                        .toExternalForm());

        context.theme().addListener((property, before, theme) -> {
            theme.apply(root);
            workspace.prefer(THEME, theme.name());
            render();
        });

        workspace.onChange(this::render);
        workspace
                .tasks()
                .onChange(() -> context.busy().set(workspace.tasks().status().busy()));

        stage.setScene(scene);
        size = new WindowSize(stage);
        stage.setTitle("RA Workbench");
        stage.getIcons().add(new Image(requireNonNull(MainWindow.class.getResourceAsStream("icon.png"))));
        // Files arrive while the user is in another program.
        stage.focusedProperty().addListener((property, before, focused) -> {
            if (focused && stage.isShowing()) {
                workspace.news().look();
            }
        });
        acceptDroppedFiles(scene);
        addShortcuts(scene);
        workspace.start();
        renderFrame();
        stage.show();
        size.limit();
    }

    public Workspace workspace() {
        return workspace;
    }

    private void render() {

        if (workspace.isStarted() && !restored) {
            restored = true;
            restore();
        }
        stage.setTitle(
                workspace.loaded().map(loaded -> loaded.stored().name() + " – ").orElse("") + "RA Workbench");
        PageView page = pages.computeIfAbsent(workspace.position().page(), this::build);
        pages.values().stream().filter(other -> !other.equals(page)).forEach(PageView::leave);
        boolean storeless =
                !workspace.isStarted() && !workspace.tasks().status().busy();
        Node node =
                storeless && workspace.position().page() != Page.MANUAL ? EmptyState.ofStore(context) : page.render();
        content.setCenter(node);
        renderFrame();
        statusBar.show(Stream.concat(page.notices().stream(), workspace.study().notices().stream())
                .toList());
    }

    private void renderFrame() {
        sidebar.render();
        topBar.render();
        Scenario scenario = workspace.study().layers().scenario();
        List<YearMonth> months = Stream.ofNullable(workspace.shownMonth()).toList();
        Widgets.say(
                banner,
                scenario.equals(Scenario.IN_FORCE)
                        ? ""
                        : "Under "
                                + Scenarios.notice(scenario, workspace.study(), months)
                                        .text());
        whatIf.render();
        news.render();
    }

    private PageView build(Page page) {
        return switch (page) {
            case OVERVIEW -> new OverviewPage(context);
            case MONTH -> new MonthPage(context);
            case PLAN -> new AnalysisPage(context, page, new PlanExtras(context));
            case NET_LOAD -> new NetLoadPage(context);
            case STATEMENT -> new AnalysisPage(context, page, new StatementExtras(context));
            case CLOSE -> new AnalysisPage(context, page, new CloseExtras(context));
            case MARKET, POLICY, FLEXIBLE, UCAP, CHARGES ->
                new AnalysisPage(context, page, new AnalysisPage.Extras() {});
            case RULES -> new RulesPage(context);
            case DATA -> new DataPage(context);
            case MANUAL -> new ManualPage(context);
        };
    }

    private void restore() {
        size.restore(workspace);
        workspace
                .preference(THEME)
                .filter(Theme.DARK.name()::equals)
                .ifPresent(dark -> context.theme().set(Theme.DARK));
    }

    private void acceptDroppedFiles(Scene scene) {
        scene.setOnDragOver(event -> {
            if (event.getDragboard().hasFiles() && !context.busy().get()) {
                event.acceptTransferModes(TransferMode.COPY);
            }
        });
        scene.setOnDragDropped(event -> {
            List<Path> paths =
                    event.getDragboard().getFiles().stream().map(File::toPath).toList();
            event.setDropCompleted(!paths.isEmpty());
            // The file manager waits until the drop is over, so the dialog comes after it.
            Platform.runLater(() -> context.importPrompts().importPaths(paths));
        });
    }

    private void addShortcuts(Scene scene) {
        Map<String, Runnable> keys = new HashMap<>(Map.of(
                "Shortcut+O",
                context.importPrompts()::importFiles,
                "F5",
                context.importPrompts()::refresh,
                "Shortcut+F",
                topBar::findResource,
                "Shortcut+Page Up",
                () -> workspace.moveMonth(-1),
                "Shortcut+Page Down",
                () -> workspace.moveMonth(1)));
        for (Page page : Page.values()) {
            keys.put(
                    page.key().replace("Ctrl", "Shortcut"),
                    page == Page.MANUAL ? this::help : () -> workspace.show(page));
        }
        // A filter, since lists and tables would otherwise take keys such as Alt+Right for themselves.
        scene.addEventFilter(KeyEvent.KEY_PRESSED, event -> {
            boolean typing = scene.getFocusOwner() instanceof TextInputControl;
            Map<String, Runnable> ofPage = typing
                    ? Map.of()
                    : Optional.ofNullable(pages.get(workspace.position().page()))
                            .map(PageView::shortcuts)
                            .orElse(Map.of());
            Stream.concat(keys.entrySet().stream(), ofPage.entrySet().stream())
                    .filter(key -> KeyCombination.valueOf(key.getKey()).match(event))
                    .findFirst()
                    .ifPresent(key -> {
                        event.consume();
                        key.getValue().run();
                    });
        });
        // A handler, so that a control with a paste of its own has the key first.
        scene.addEventHandler(KeyEvent.KEY_PRESSED, event -> {
            if (KeyCombination.valueOf("Shortcut+V").match(event) && !takesTyping(scene.getFocusOwner())) {
                event.consume();
                context.importPrompts().paste();
            }
        });
    }

    private static boolean takesTyping(@Nullable Node focused) {
        return focused instanceof TextInputControl
                || (focused instanceof ComboBoxBase<?> box && box.isEditable())
                || (focused instanceof TableView<?> table && table.isEditable());
    }

    private void help() {
        ManualPage.open(workspace, workspace.position().manual());
    }

    private void failed(Tasks.Failure failure) {
        context.showFailure(failure);
        render();
    }

    void report(Throwable failure) {
        Platform.runLater(() -> context.dialogs().error("Something went wrong", Failures.explain(failure)));
    }

    @Override
    public void close() {
        size.save(workspace);
        workspace.close();
    }
}
