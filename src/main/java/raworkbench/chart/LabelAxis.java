package raworkbench.chart;

import java.awt.FontMetrics;
import java.awt.Graphics2D;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jfree.chart.axis.AxisState;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.NumberTick;
import org.jfree.chart.ui.RectangleEdge;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.Range;

/** An axis with given labels, thinned to fit. It cannot be zoomed out past its span. */
final class LabelAxis extends NumberAxis {
    private static final long serialVersionUID = 1L;
    private static final int GAP_PIXELS = 7;

    /** A label. Thinning keeps those whose {@code rank} is a multiple of the stride. */
    record Label(double at, String text, int rank) {}

    private final Range span;
    private final transient List<Label> labels;

    LabelAxis(String title, double from, double to, List<Label> labels) {
        super(title);
        this.span = new Range(from, to);
        this.labels = labels;
        setRange(span);
    }

    /** Labels that are ranked in their order, given the place and the text of each. */
    static List<Label> labels(int count, IntToDoubleFunction at, IntFunction<String> text) {
        return IntStream.range(0, count)
                .mapToObj(i -> new Label(at.applyAsDouble(i), text.apply(i), i))
                .toList();
    }

    @Override
    protected void autoAdjustRange() {
        setRange(span, false, false);
    }

    @Override
    public void setRange(Range range, boolean turnOffAutoRange, boolean notify) {
        double from = span.constrain(range.getLowerBound());
        double to = span.constrain(range.getUpperBound());
        if (to - from > span.getLength() / 200) {
            super.setRange(new Range(from, to), turnOffAutoRange, notify);
        }
    }

    @Override
    public List<NumberTick> refreshTicks(Graphics2D g2, AxisState state, Rectangle2D area, RectangleEdge edge) {
        List<Label> visible =
                labels.stream().filter(label -> getRange().contains(label.at())).toList();
        FontMetrics metrics = g2.getFontMetrics(getTickLabelFont());
        boolean upright = RectangleEdge.isLeftOrRight(edge);
        int widest = upright
                ? metrics.getAscent()
                : visible.stream()
                                .mapToInt(label -> metrics.stringWidth(label.text()))
                                .max()
                                .orElse(0)
                        + GAP_PIXELS;
        double apart = labels.size() < 2
                ? area.getWidth()
                : lengthToJava2D(Math.abs(labels.get(1).at() - labels.get(0).at()), area, edge);
        int stride = (int) Math.max(1, Math.ceil(widest / Math.max(1, apart)));
        return visible.stream()
                .filter(label -> label.rank() % stride == 0)
                .map(label -> new NumberTick(
                        label.at(),
                        label.text(),
                        !upright
                                ? TextAnchor.TOP_CENTER
                                : edge.equals(RectangleEdge.LEFT) ? TextAnchor.CENTER_RIGHT : TextAnchor.CENTER_LEFT,
                        TextAnchor.CENTER,
                        0))
                .toList();
    }
}
