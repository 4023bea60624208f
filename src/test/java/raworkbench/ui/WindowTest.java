package raworkbench.ui;

import static java.util.Comparator.comparingInt;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.InstantSource;
import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import javafx.application.Platform;
import javafx.embed.swing.SwingFXUtils;
import javafx.event.ActionEvent;
import javafx.event.Event;
import javafx.event.EventType;
import javafx.geometry.Point2D;
import javafx.scene.Node;
import javafx.scene.control.ComboBox;
import javafx.scene.control.Labeled;
import javafx.scene.control.Menu;
import javafx.scene.control.MenuButton;
import javafx.scene.control.TextInputControl;
import javafx.scene.image.Image;
import javafx.scene.input.DataFormat;
import javafx.scene.input.DragEvent;
import javafx.scene.input.Dragboard;
import javafx.scene.input.KeyCode;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.input.TransferMode;
import javafx.scene.layout.HBox;
import javafx.stage.Stage;
import javafx.stage.Window;
import javax.imageio.ImageIO;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.fx.ChartViewer;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.testfx.api.FxRobot;
import org.testfx.api.FxToolkit;
import org.testfx.util.WaitForAsyncUtils;
import raworkbench.app.cases.Cases;
import raworkbench.core.Pacific;
import raworkbench.ui.common.FilePicker;

/** Drives the real window on a store of its own. Only the system's file dialogs are stood in for. */
abstract class WindowTest extends FxRobot {
    static final boolean SCREENSHOTS = Boolean.getBoolean("screenshots");

    private static final int PATIENCE_SECONDS = 120;

    @TempDir
    Path folder;

    /** What the next file dialog answers. */
    final Deque<Path> picks = new ArrayDeque<>();

    /** The window's date, which a test may move. */
    volatile LocalDate today = LocalDate.of(2027, 1, 4);

    Stage stage;
    MainWindow window;
    Cases cases;

    @BeforeEach
    void open() throws Exception {
        FxToolkit.registerPrimaryStage();
        FilePicker picker = new FilePicker() {
            @Override
            public List<Path> open() {
                List<Path> all = List.copyOf(picks);
                picks.clear();
                return all;
            }

            @Override
            public Optional<Path> folder(String title) {
                return Optional.ofNullable(picks.poll());
            }

            @Override
            public Optional<Path> save(String name, String... extensions) {
                return Optional.ofNullable(picks.poll());
            }
        };
        interact(() -> {
            stage = new Stage();
            cases = new Cases(folder.resolve("store"));
            window = new MainWindow(
                    stage, cases, picker, ((InstantSource) () -> Pacific.startOf(today)).withZone(Pacific.ZONE));
        });
        settle();
        resize(1366, 768);
    }

    @AfterEach
    void close() {
        interact(() -> {
            List.copyOf(Window.getWindows()).forEach(Window::hide);
            window.close();
        });
        release(new KeyCode[0]).release(new MouseButton[0]);
    }

    void restart() throws Exception {
        close();
        open();
    }

    void resize(int width, int height) {
        interact(() -> {
            stage.setX(0);
            stage.setY(0);
            stage.setWidth(width);
            stage.setHeight(height);
            stage.requestFocus();
        });
        settle();
    }

    /** Waits until background work is over and the window has caught up. */
    void settle() {
        try {
            WaitForAsyncUtils.waitFor(
                    PATIENCE_SECONDS,
                    TimeUnit.SECONDS,
                    () -> fx(() -> window.workspace().tasks().isIdle()));
        } catch (TimeoutException e) {
            throw new AssertionError("The window stayed busy", e);
        }
        interact(() -> {
            stage.getScene().getRoot().applyCss();
            stage.getScene().getRoot().layout();
        });
    }

    <T> T fx(Callable<T> read) {
        return WaitForAsyncUtils.waitFor(WaitForAsyncUtils.asyncFx(read));
    }

    void press(String query) {
        clickOn(lookup(query).match(Node::isVisible).<Node>query(), org.testfx.robot.Motion.DIRECT);
        settle();
    }

    /** Presses, and returns as soon as something has come about. */
    void press(String query, Callable<Boolean> until) {
        Platform.runLater(lookup(query).queryButton()::fire);
        try {
            WaitForAsyncUtils.waitFor(PATIENCE_SECONDS, TimeUnit.SECONDS, () -> fx(until));
        } catch (TimeoutException e) {
            throw new AssertionError("It never came about", e);
        }
    }

    /** Fills a field and presses Enter in it. */
    void enter(String query, String text) {
        fill(query, text);
        interact(() -> lookup(query).query().fireEvent(new ActionEvent()));
        settle();
    }

    /** Sends a mouse event that the robot cannot be relied on to make. */
    void fire(Node node, EventType<MouseEvent> type, MouseButton button, int clicks) {
        interact(() -> node.fireEvent(new MouseEvent(
                type,
                0,
                0,
                0,
                0,
                button,
                clicks,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                false,
                clicks > 0,
                null)));
    }

    void keys(KeyCode... combination) {
        push(combination);
        settle();
    }

    void fill(String query, String text) {
        interact(() -> lookup(query).queryTextInputControl().setText(text));
    }

    /** Types the sender into the letter's dialog, and saves the letter. */
    Path saveLetter(String name) {
        fill("#sender-company", "Demo Scheduling LLC");
        fill("#sender-coordinator", "DEMO");
        fill("#sender-contact", "Settlements desk, desk@example.com");
        picks.add(folder.resolve(name));
        press("#submit");
        return folder.resolve(name);
    }

    void choose(String query, String text) {
        interact(() -> {
            ComboBox<Object> box = lookup(query).queryComboBox();
            box.setValue(box.getItems().stream()
                    .filter(item -> box.getConverter().toString(item).equals(text))
                    .findFirst()
                    .orElseThrow());
        });
        settle();
    }

    void menu(String query, String text) {
        interact(() -> lookup(query).queryAs(MenuButton.class).getItems().stream()
                .flatMap(item -> item instanceof Menu submenu ? submenu.getItems().stream() : Stream.of(item))
                .filter(item -> text.equals(item.getText()))
                .findFirst()
                .orElseThrow()
                .fire());
        settle();
    }

    String text(String query) {
        Node node = lookup(query).query();
        return fx(() -> node instanceof TextInputControl input ? input.getText() : ((Labeled) node).getText());
    }

    /** A headline figure as it is before any rounding. */
    String exact(String query) {
        return fx(lookup(query).query()::getAccessibleHelp);
    }

    double dollars(String query) {
        return Double.parseDouble(exact(query).replaceAll("[$,]", ""));
    }

    /** The title and the words of each thing on the yellow line. */
    List<String> yellowLine() {
        return fx(() -> lookup("#notice-strip").match(Node::isVisible).lookup(".thing").queryAllAs(HBox.class).stream()
                .sorted(comparingInt(
                        thing -> thing.getParent().getChildrenUnmodifiable().indexOf(thing)))
                .map(thing -> ((Labeled) thing.getChildren().get(0)).getText() + ": "
                        + ((Labeled) thing.getChildren().get(1)).getText())
                .toList());
    }

    /** Imports into a new case, as a user does. */
    void importAs(String name, Path... files) {
        picks.addAll(List.of(files));
        press("#import");
        nameCase(name);
    }

    private void nameCase(String name) {
        press("#into-new");
        fill("#case-name", name);
        press("#submit");
        interact(stage::requestFocus);
    }

    /** Reads one of the open case's imports again, from the Data page. */
    void reimport(int position) {
        press("#page-data");
        press("#data-imports");
        interact(() -> lookup("#imports").queryTableView().getSelectionModel().clearAndSelect(position));
        settle();
        press("#reimport");
    }

    /** Agrees to what an import would change, if the window asks. Returns whether it did. */
    boolean confirmChanges() {
        boolean asked = lookup("#changes-summary").tryQuery().isPresent();
        if (asked) {
            press("#submit");
            interact(stage::requestFocus);
        }
        return asked;
    }

    Path save(String name, String text) throws IOException {
        return Files.writeString(folder.resolve(name), text);
    }

    /** The chart's legend. */
    List<String> legend() {
        return fx(() -> {
            LegendItemCollection items = lookup("#chart")
                    .lookup((Node node) -> node instanceof ChartViewer)
                    .queryAs(ChartViewer.class)
                    .getChart()
                    .getPlot()
                    .getLegendItems();
            return IntStream.range(0, items.getItemCount())
                    .mapToObj(i -> items.get(i).getLabel())
                    .toList();
        });
    }

    /** With -Dscreenshots, saves the topmost window under target/screenshots, for a person to look at. */
    void screenshot(String name) throws IOException {
        if (!SCREENSHOTS) {
            return;
        }
        moveTo(new Point2D(5, 500), org.testfx.robot.Motion.DIRECT);
        settle();
        Path file = Path.of("target", "screenshots", name + ".png");
        Files.createDirectories(file.getParent());
        Image image = fx(() -> Window.getWindows()
                .get(Window.getWindows().size() - 1)
                .getScene()
                .snapshot(null));
        ImageIO.write(SwingFXUtils.fromFXImage(image, null), "png", file.toFile());
    }

    /** Drops files on the window and names a new case. */
    void dropAs(String caseName, Path... files) {
        drop(files);
        nameCase(caseName);
    }

    /** Drops files on the window, which then asks which case they are for. JavaFX has no public way to make a dragboard. */
    void drop(Path... files) {
        interact(() -> {
            Dragboard board = com.sun.javafx.scene.input.DragboardHelper.createDragboard(
                    com.sun.javafx.tk.Toolkit.getToolkit().createLocalClipboard());
            board.setContent(
                    Map.of(DataFormat.FILES, Stream.of(files).map(Path::toFile).toList()));
            Event.fireEvent(
                    stage.getScene(),
                    new DragEvent(DragEvent.DRAG_DROPPED, board, 0, 0, 0, 0, TransferMode.COPY, null, null, null));
        });
        WaitForAsyncUtils.waitForFxEvents();
    }
}
