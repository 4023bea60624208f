package raworkbench.ui.common;

import static java.util.Objects.requireNonNull;

import atlantafx.base.theme.Styles;
import atlantafx.base.theme.Tweaks;
import java.awt.geom.Point2D;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.Supplier;
import javafx.scene.Node;
import javafx.scene.control.Label;
import javafx.scene.control.MenuButton;
import javafx.scene.input.MouseButton;
import javafx.scene.input.MouseEvent;
import javafx.scene.layout.StackPane;
import javafx.scene.text.FontSmoothingType;
import org.jfree.chart.fx.ChartViewer;
import org.jspecify.annotations.Nullable;
import org.kordamp.ikonli.feather.Feather;
import org.kordamp.ikonli.javafx.FontIcon;
import raworkbench.chart.Drawing;
import raworkbench.chart.Figure;
import raworkbench.chart.Palette;
import raworkbench.ui.model.ChartCaptions;

/** A chart with a readout under the pointer, zoom by wheel or drag, and saving as PNG or SVG. */
public final class ChartPane extends StackPane {
    private final PageContext context;
    private final ChartViewer viewer = new ChartViewer(null, false);
    private final Label readout = Widgets.label("", "readout");
    private final MenuButton menu = new MenuButton("", new FontIcon(Feather.MORE_HORIZONTAL));
    private @Nullable Shown shown;

    private record Shown(String title, Drawing draw, Figure figure, Consumer<Point2D> clicked) {}

    public ChartPane(PageContext context) {
        this.context = context;
        Widgets.growing(this);
        viewer.setMinSize(0, 0);
        // After each clip the chart library falls back to the canvas's own font, while believing that it has not.
        viewer.getCanvas().getGraphicsContext2D().setFont(Fonts.regular(Palette.FONT_SIZE));
        // The library asks for subpixel text, which comes out white on a canvas under Wine.
        viewer.getCanvas().getGraphicsContext2D().setFontSmoothingType(FontSmoothingType.GRAY);
        viewer.getCanvas().setRangeZoomable(false);
        viewer.getCanvas().setTooltipEnabled(false);
        // It would redraw the chart at every click, for a crosshair that is not shown.
        viewer.getCanvas().removeAuxiliaryMouseHandler(viewer.getCanvas().getMouseHandler("anchor"));
        readout.setManaged(false);
        readout.setMouseTransparent(true);
        readout.setVisible(false);
        getChildren().addAll(viewer, readout);

        viewer.addEventFilter(MouseEvent.MOUSE_MOVED, this::hover);
        viewer.addEventFilter(MouseEvent.MOUSE_EXITED, event -> readout.setVisible(false));
        viewer.addEventFilter(MouseEvent.MOUSE_CLICKED, event -> {
            Shown current = shown;
            if (current != null && event.getButton() == MouseButton.PRIMARY && event.isStillSincePress()) {
                valueAt(event).ifPresent(current.clicked());
            }
        });

        menu.getStyleClass().addAll(Styles.FLAT, Styles.BUTTON_ICON, Tweaks.NO_ARROW);
        menu.setTooltip(Widgets.tooltip("Zoom and save. Drag across the chart or turn the wheel to zoom in."));
        menu.setId("chart-menu");
        menu.setAccessibleText("Chart menu");
        menu.getItems()
                .addAll(
                        Widgets.item("Zoom in", Feather.ZOOM_IN, () -> zoom(0.5)),
                        Widgets.item("Reset zoom", Feather.MAXIMIZE, () -> zoom(0)),
                        Widgets.item("Save as PNG…", Feather.IMAGE, () -> save("png")),
                        Widgets.item("Save as SVG…", Feather.IMAGE, () -> save("svg")));
    }

    /** Its menu, for the page to put in a toolbar. */
    public Node menu() {
        return menu;
    }

    /** Shows a figure. {@code clicked} hears where on the horizontal axis the user clicks. */
    public void show(String title, Drawing draw, DoubleConsumer clicked) {
        showAt(title, draw, point -> clicked.accept(point.getX()));
    }

    /** Shows a figure, and reports each click with its values on both axes. */
    public void showAt(String title, Drawing draw, Consumer<Point2D> clicked) {
        Figure figure = drawn(draw, context.theme().get().palette());
        shown = new Shown(title, draw, figure, clicked);
        viewer.setChart(figure.chart());
        setAccessibleText(title);
    }

    private Figure drawn(Drawing draw, Palette palette) {
        Figure figure = draw.draw(palette);
        if (shown != null && shown.figure().subject().equals(figure.subject())) {
            figure.axis().setRange(shown.figure().axis().getRange());
        }
        return figure;
    }

    /** A factor of 0 goes back to the whole span. */
    private void zoom(double factor) {
        if (shown != null) {
            shown.figure().axis().resizeRange(factor);
        }
    }

    private void save(String extension) {
        if (shown != null) {
            Palette palette = context.theme().get().palette().withoutSelection();
            // A figure of its own, since it is drawn on another thread.
            Figure copy = drawn(shown.draw(), palette);
            String title = context.workspace()
                            .position()
                            .operation()
                            .map(operation -> operation.title() + ": ")
                            .orElse("")
                    + shown.title();
            Supplier<String> caption = ChartCaptions.of(context.workspace());
            context.save(
                    shown.title(),
                    file -> copy.titled(title, caption.get(), palette).save(file),
                    extension);
        }
    }

    private Optional<Point2D> valueAt(MouseEvent event) {
        return shown == null || viewer.getRenderingInfo() == null
                ? Optional.empty()
                : shown.figure().valuesAt(event.getX(), event.getY(), viewer.getRenderingInfo());
    }

    private void hover(MouseEvent event) {
        String text = valueAt(event)
                .map(at -> requireNonNull(shown).figure().readout().at(at.getX(), at.getY()))
                .orElse("");
        readout.setText(text);
        readout.setVisible(!text.isEmpty());
        readout.applyCss();
        readout.autosize();
        double right = event.getX() + 16;
        readout.relocate(
                right + readout.getWidth() < getWidth() ? right : event.getX() - 16 - readout.getWidth(),
                Math.max(0, Math.min(event.getY() + 12, getHeight() - readout.getHeight())));
    }
}
