package raworkbench.chart;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.awt.Rectangle;
import java.nio.file.Path;
import java.util.Locale;
import java.util.function.DoubleFunction;
import org.jfree.chart.ChartUtils;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.title.TextTitle;
import org.jfree.svg.ViewBox;
import raworkbench.table.out.Output;

/**
 * A chart, and what it says at each place along its horizontal axis.
 *
 * @param readout the tooltip there, or empty
 * @param subject equal for two figures of the same span, so that a redrawn chart can keep its zoom
 */
public record Figure(JFreeChart chart, DoubleFunction<String> readout, Object subject) {
    private static final int WIDTH = 1100;
    private static final int HEIGHT = 520;
    private static final int PNG_SCALE = 2;

    public ValueAxis axis() {
        return chart.getXYPlot().getDomainAxis();
    }

    /** Saves as SVG if the name ends in .svg, else as PNG. Not while the same figure is being drawn elsewhere. */
    public void save(Path file) {
        Output.save(file, out -> {
            if (file.toString().toLowerCase(Locale.ROOT).endsWith(".svg")) {
                out.write(svg().getBytes(UTF_8));
            } else {
                ChartUtils.writeBufferedImageAsPNG(
                        out, chart.createBufferedImage(WIDTH * PNG_SCALE, HEIGHT * PNG_SCALE, WIDTH, HEIGHT, null));
            }
        });
    }

    public String svg() {
        org.jfree.svg.SVGGraphics2D canvas = new org.jfree.svg.SVGGraphics2D(WIDTH, HEIGHT);
        chart.draw(canvas, new Rectangle(WIDTH, HEIGHT));
        return canvas.getSVGElement(null, true, new ViewBox(0, 0, WIDTH, HEIGHT), null, null);
    }

    /** Adds a title, for a chart that will be seen away from its page. */
    public Figure titled(String title, Palette palette) {
        TextTitle text = new TextTitle(title, Palette.BOLD.deriveFont(14f));
        text.setPaint(palette.text());
        text.setPadding(6, 0, 6, 0);
        chart.setTitle(text);
        return this;
    }
}
