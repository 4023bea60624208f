package raworkbench.chart;

import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.plot.XYPlot;

/** Words in a chart's place, where there would be nothing to draw. */
public record Remark(String words) implements Drawing {
    @Override
    public Figure draw(Palette palette) {
        NumberAxis unseen = new NumberAxis();
        unseen.setVisible(false);
        XYPlot plot = new XYPlot(null, unseen, null, null);
        plot.setNoDataMessage(words);
        plot.setNoDataMessageFont(Palette.FONT.deriveFont(14f));
        plot.setNoDataMessagePaint(palette.muted());
        plot.setDomainGridlinesVisible(false);
        plot.setOutlineVisible(false);
        plot.setBackgroundPaint(palette.background());
        JFreeChart chart = new JFreeChart(null, Palette.BOLD, plot, false);
        chart.setBackgroundPaint(palette.background());
        return new Figure(chart, (x, y) -> "", this);
    }
}
