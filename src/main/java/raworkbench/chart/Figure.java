package raworkbench.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.RenderingHints;
import java.awt.geom.Point2D;
import java.io.IOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;
import org.jfree.chart.ChartRenderingInfo;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.PlotRenderingInfo;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.title.TextTitle;
import org.jfree.chart.ui.RectangleEdge;
import raworkbench.table.out.Output;

/**
 * A chart, and what it says at each place along its horizontal axis.
 *
 * @param readout the tooltip there, or empty
 * @param subject equal for two figures of the same span, so that a redrawn chart can keep its zoom
 */
public record Figure(JFreeChart chart, Readout readout, Object subject) {
    /** {@code y} is on the top panel's axis. */
    @FunctionalInterface
    public interface Readout {
        String at(double x, double y);
    }

    private static final int WIDTH = 1100;
    private static final int HEIGHT = 520;
    private static final int PNG_SCALE = 2;

    public Figure {
        // AWT would otherwise measure each letter to a whole pixel, which no screen or browser does.
        chart.getRenderingHints().put(RenderingHints.KEY_FRACTIONALMETRICS, RenderingHints.VALUE_FRACTIONALMETRICS_ON);
    }

    public ValueAxis axis() {
        return chart.getXYPlot().getDomainAxis();
    }

    /** The values at a pixel of the chart as it was last drawn, if that lies in the plot. */
    public Optional<Point2D> valuesAt(double x, double y, ChartRenderingInfo drawn) {
        PlotRenderingInfo plot = drawn.getPlotInfo();
        if (plot.getSubplotCount() == 0 || !plot.getDataArea().contains(x, y)) {
            return Optional.empty();
        }
        XYPlot top = ((CombinedDomainXYPlot) chart.getXYPlot()).getSubplots().get(0);
        return Optional.of(new Point2D.Double(
                axis().java2DToValue(x, plot.getDataArea(), RectangleEdge.BOTTOM),
                top.getRangeAxis().java2DToValue(y, plot.getSubplotInfo(0).getDataArea(), RectangleEdge.LEFT)));
    }

    /** Saves as SVG if the name ends in .svg, else as PNG. Not while the same figure is being drawn elsewhere. */
    public void save(Path file) {
        Output.save(file, out -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                out.write(svg().getBytes(UTF_8));
            } else {
                out.write(png(WIDTH, HEIGHT, PNG_SCALE));
            }
        });
    }

    /** Laid out at this size, and drawn with {@code scale} pixels to each of its own. */
    public byte[] png(int width, int height, int scale) throws IOException {
        return ChartUtils.encodeAsPNG(chart.createBufferedImage(width * scale, height * scale, width, height, null));
    }

    public String svg() {
        return Svg.of(chart, WIDTH, HEIGHT);
    }

    /** Adds a title and the lines of a caption, for a chart that will be seen away from its page. */
    public Figure titled(String title, String caption, Palette palette) {
        TextTitle text = new TextTitle(title, Palette.BOLD.deriveFont(14f));
        text.setPaint(palette.text());
        text.setPadding(6, 0, 4, 0);
        chart.setTitle(text);
        caption.lines().forEach(line -> {
            TextTitle under = new TextTitle(line, Palette.FONT);
            under.setPaint(palette.muted());
            under.setPadding(0, 12, 2, 12);
            chart.addSubtitle(under);
        });
        return this;
    }
}
