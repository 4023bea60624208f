package raworkbench.chart;

import java.awt.Color;
import java.awt.Font;
import java.awt.Rectangle;
import java.awt.Shape;
import java.awt.Stroke;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.text.DecimalFormat;
import java.text.DecimalFormatSymbols;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.LegendItem;
import org.jfree.chart.LegendItemCollection;
import org.jfree.chart.annotations.XYTextAnnotation;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.axis.ValueAxis;
import org.jfree.chart.plot.CombinedDomainXYPlot;
import org.jfree.chart.plot.DatasetRenderingOrder;
import org.jfree.chart.plot.IntervalMarker;
import org.jfree.chart.plot.XYPlot;
import org.jfree.chart.renderer.xy.AbstractXYItemRenderer;
import org.jfree.chart.renderer.xy.StandardXYBarPainter;
import org.jfree.chart.renderer.xy.XYBarRenderer;
import org.jfree.chart.renderer.xy.XYLineAndShapeRenderer;
import org.jfree.chart.ui.Layer;
import org.jfree.chart.ui.RectangleAnchor;
import org.jfree.chart.ui.RectangleInsets;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYDataset;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYIntervalSeriesCollection;
import org.jfree.data.xy.XYSeries;
import org.jfree.data.xy.XYSeriesCollection;

/** One plot of a figure. Each thing added is drawn over the last. */
final class Panel {
    private static final Shape SWATCH = new Rectangle(-5, -5, 10, 10);
    private static final Shape DOT = new Ellipse2D.Double(-2.5, -2.5, 5, 5);
    private static final Shape STROKE = new Line2D.Double(-9, 0, 9, 0);

    private final XYPlot plot = new XYPlot();
    private final Palette palette;
    private final Map<String, LegendItem> legend = new LinkedHashMap<>();
    private int layers;
    private boolean named;

    /** Shows the legend even for one series, where nothing else says what its colour means. */
    void nameAlways() {
        named = true;
    }

    Panel(String axisTitle, boolean fromZero, Palette palette) {
        this(numbers(axisTitle, fromZero), palette);
    }

    Panel(NumberAxis axis, Palette palette) {
        this.palette = palette;
        style(axis, palette);
        plot.setRangeAxis(axis);
        plot.setBackgroundPaint(palette.background());
        plot.setOutlineVisible(false);
        plot.setDomainGridlinesVisible(axis instanceof LabelAxis);
        plot.setRangeGridlinesVisible(!(axis instanceof LabelAxis));
        plot.setDomainGridlinePaint(palette.grid());
        plot.setDomainGridlineStroke(Palette.THIN);
        plot.setRangeGridlinePaint(palette.grid());
        plot.setRangeGridlineStroke(Palette.THIN);
        plot.setAxisOffset(RectangleInsets.ZERO_INSETS);
        plot.setDatasetRenderingOrder(DatasetRenderingOrder.FORWARD);
    }

    static NumberAxis numbers(String title, boolean fromZero) {
        NumberAxis axis = new FittedAxis(title);
        axis.setAutoRangeIncludesZero(fromZero);
        axis.setAutoRangeMinimumSize(0.01);
        axis.setNumberFormatOverride(
                new DecimalFormat("#,##0.###;−#,##0.###", DecimalFormatSymbols.getInstance(Locale.US)));
        return axis;
    }

    static void block(XYIntervalSeries series, double left, double right, double low, double high) {
        series.add((left + right) / 2, left, right, high, low, high);
    }

    void dots(XYSeries series, Color color) {
        if (!series.isEmpty()) {
            XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(false, true);
            renderer.setSeriesShape(0, DOT);
            add(new XYSeriesCollection(series), renderer, color);
            legend.putIfAbsent(
                    series.getKey().toString(),
                    new LegendItem(series.getKey().toString(), null, null, null, DOT, color));
        }
    }

    /** Shades a band of the upright axis. */
    void shadeAcross(double low, double high, Color color) {
        plot.addRangeMarker(marker(low, high, color), Layer.BACKGROUND);
    }

    private static IntervalMarker marker(double from, double to, Color color) {
        IntervalMarker marker = new IntervalMarker(from, to, color);
        marker.setAlpha(1);
        marker.setOutlinePaint(null);
        return marker;
    }

    /** Leaves this share of the height free above the data, for labels. */
    void headroom(double share) {
        plot.getRangeAxis().setUpperMargin(share);
    }

    /** Bars from {@code yLow} to {@code yHigh}. A series with none is left out of the legend too. */
    void bars(XYIntervalSeries series, Color color) {
        bars(series, color, false);
    }

    /** {@code seamless} outlines each bar in its own colour, so that bars a pixel wide do not show as stripes. */
    void bars(XYIntervalSeries series, Color color, boolean seamless) {
        if (series.getItemCount() > 0) {
            XYBarRenderer renderer = new XYBarRenderer();
            renderer.setUseYInterval(true);
            renderer.setBarPainter(new StandardXYBarPainter());
            renderer.setShadowVisible(false);
            renderer.setDrawBarOutline(seamless);
            renderer.setSeriesOutlinePaint(0, color);
            renderer.setSeriesOutlineStroke(0, Palette.THIN);
            XYIntervalSeriesCollection dataset = new XYIntervalSeriesCollection();
            dataset.addSeries(series);
            add(dataset, renderer, color);
            swatch(series.getKey().toString(), color);
        }
    }

    static void bar(XYIntervalSeries series, double centre, double width, double low, double high) {
        if (high <= low) {
            return;
        }
        int last = series.getItemCount() - 1;
        double left = centre - width / 2;
        // Equal bars that touch become one, which is far less to draw.
        if (last >= 0
                && series.getXHighValue(last) == left
                && series.getYLowValue(last) == low
                && series.getYHighValue(last) == high) {
            left = series.getXLowValue(last);
            series.remove((Double) series.getX(last));
        }
        series.add(centre, left, centre + width / 2, high, low, high);
    }

    /** A line, broken wherever a value is NaN. */
    void line(XYSeries series, Color color, Stroke stroke) {
        if (!Double.isNaN(series.getMaxY())) {
            XYLineAndShapeRenderer renderer = new XYLineAndShapeRenderer(true, false);
            renderer.setSeriesStroke(0, stroke);
            renderer.setDrawSeriesLineAsPath(true);
            add(new XYSeriesCollection(series), renderer, color);
            String name = series.getKey().toString();
            legend.putIfAbsent(name, new LegendItem(name, null, null, null, STROKE, stroke, color));
        }
    }

    static XYIntervalSeries blocks(String name) {
        return new XYIntervalSeries(name, false, true);
    }

    static XYSeries points(String name) {
        return new XYSeries(name, false, true);
    }

    /** Shades a span behind the data. */
    void shade(double from, double to, Color color, String name) {
        plot.addDomainMarker(marker(from, to, color), Layer.BACKGROUND);
        if (!name.isEmpty()) {
            swatch(name, color);
        }
    }

    /** Writes at the top of the plot, over a span. */
    void caption(double from, double to, String text, boolean strong) {
        IntervalMarker marker = marker(from, to, Palette.faded(palette.background(), 0));
        marker.setLabel(text);
        marker.setLabelFont(strong ? Palette.BOLD : Palette.FONT.deriveFont(12f));
        marker.setLabelPaint(strong ? palette.text() : palette.muted());
        marker.setLabelBackgroundColor(Palette.faded(palette.background(), 0));
        marker.setLabelAnchor(RectangleAnchor.TOP);
        marker.setLabelTextAnchor(TextAnchor.TOP_CENTER);
        plot.addDomainMarker(marker, Layer.FOREGROUND);
    }

    /** Writes at a point. {@code anchor} is the part of the text that lies on it. */
    void text(double x, double y, String text, Font font, Color color, TextAnchor anchor) {
        XYTextAnnotation label = new XYTextAnnotation(text, x, y);
        label.setFont(font);
        label.setPaint(color);
        label.setTextAnchor(anchor);
        plot.addAnnotation(label);
    }

    /** Adds a second column of labels, on the right. */
    void labelOpposite(LabelAxis axis) {
        style(axis, palette);
        axis.setTickLabelPaint(palette.text());
        axis.setTickMarksVisible(false);
        plot.setRangeAxis(1, axis);
    }

    void hideGrid() {
        plot.setDomainGridlinesVisible(false);
        plot.setRangeGridlinesVisible(false);
    }

    /** This panel alone, over a horizontal axis. */
    JFreeChart over(NumberAxis axis) {
        return stack(axis, palette, List.of(this), 1);
    }

    /** The panels one above another on one axis, with one legend. {@code weights} are their shares of the height. */
    static JFreeChart stack(NumberAxis axis, Palette palette, List<Panel> panels, int... weights) {
        style(axis, palette);
        CombinedDomainXYPlot stacked = new CombinedDomainXYPlot(axis);
        stacked.setGap(12);
        stacked.setInsets(new RectangleInsets(6, 2, 0, FittedAxis.RIGHT_MARGIN));
        Map<String, LegendItem> items = new LinkedHashMap<>();
        for (int i = 0; i < panels.size(); i++) {
            stacked.add(panels.get(i).plot, weights[i]);
            panels.get(i).legend.forEach(items::putIfAbsent);
        }
        LegendItemCollection legend = new LegendItemCollection();
        items.values().forEach(legend::add);
        stacked.setFixedLegendItems(legend);
        stacked.setDomainPannable(true);

        JFreeChart chart = new JFreeChart(null, Palette.FONT, stacked, items.size() > 1 || panels.get(0).named);
        chart.setBackgroundPaint(palette.background());
        if (chart.getLegend() != null) {
            chart.getLegend().setBackgroundPaint(palette.background());
            chart.getLegend().setItemPaint(palette.text());
            chart.getLegend().setItemFont(Palette.FONT);
            chart.getLegend().setItemLabelPadding(new RectangleInsets(1, 3, 1, 10));
        }
        return chart;
    }

    private void swatch(String name, Color color) {
        legend.putIfAbsent(name, new LegendItem(name, null, null, null, SWATCH, color));
    }

    private void add(XYDataset dataset, AbstractXYItemRenderer renderer, Color color) {
        renderer.setSeriesPaint(0, color);
        renderer.setDefaultCreateEntities(false);
        plot.setDataset(layers, dataset);
        plot.setRenderer(layers++, renderer);
    }

    private static void style(ValueAxis axis, Palette palette) {
        axis.setLabelFont(Palette.FONT);
        axis.setLabelPaint(palette.muted());
        axis.setTickLabelFont(Palette.FONT);
        axis.setTickLabelPaint(palette.muted());
        axis.setTickLabelInsets(new RectangleInsets(3, 4, 3, 4));
        axis.setAxisLinePaint(palette.grid());
        axis.setTickMarkPaint(palette.grid());
    }
}
