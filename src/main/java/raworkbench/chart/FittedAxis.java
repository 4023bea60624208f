package raworkbench.chart;

import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;

/** An axis of numbers that leaves out a label which the chart's edge would cut, since 1,200,000 would then read as 1,200. */
final class FittedAxis extends NumberAxis {
    /** The room between the plot and the chart's right edge. */
    static final int RIGHT_MARGIN = 12;

    private static final long serialVersionUID = 1L;

    FittedAxis(String title) {
        super(title);
    }

    @Override
    protected List<NumberTick> refreshTicksHorizontal(Graphics2D canvas, Rectangle2D plot, RectangleEdge edge) {
        List<?> ticks = super.refreshTicksHorizontal(canvas, plot, edge);
        return ticks.stream()
                .map(NumberTick.class::cast)
                .map(tick -> {
                    double halfWidth = getTickLabelFont()
                                    .getStringBounds(tick.getText(), canvas.getFontRenderContext())
                                    .getWidth()
                            / 2;
                    boolean fits =
                            valueToJava2D(tick.getValue(), plot, edge) + halfWidth <= plot.getMaxX() + RIGHT_MARGIN;
                    return fits
                            ? tick
                            : new NumberTick(
                                    tick.getTickType(),
                                    tick.getValue(),
                                    "",
                                    tick.getTextAnchor(),
                                    tick.getRotationAnchor(),
                                    tick.getAngle());
                })
                .toList();
    }
}
