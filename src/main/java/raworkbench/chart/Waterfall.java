package raworkbench.chart;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jfree.chart.JFreeChart;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;
import raworkbench.core.Money;
import raworkbench.core.Text;

/**
 * The way from one amount to another, as a row for each part of the difference. Its axis spans only the amounts that it
 * passes through, so that a small difference on a large charge can still be seen.
 */
public record Waterfall(Bar start, List<Bar> parts, String endLabel) implements Drawing {
    private static final double HALF_BAR = 0.33;
    private static final int LONGEST_LABEL = 26;

    /** The room before the lowest amount, as a share of the distance from there to the highest. */
    private static final double LEAD = 0.5;

    /** An amount, or a change in one. {@code known} is false for a part that nothing accounts for. */
    public record Bar(String label, Money amount, boolean known) {}

    /** A bar as it is drawn, between two amounts in dollars. */
    private record Row(String label, String value, double from, double to, Hue hue) {}

    @Override
    public Figure draw(Palette palette) {
        List<Row> rows = rows();
        DoubleSummaryStatistics passed = rows.stream().mapToDouble(Row::to).summaryStatistics();
        double span = Math.max(0.05, passed.getMax() - passed.getMin());
        // A payment is negative, so its bars grow to the left and it is their right end that is cut.
        double low = passed.getMin() < 0 ? passed.getMin() - span / 20 : Math.max(0, passed.getMin() - span * LEAD);
        double high = passed.getMin() < 0 && passed.getMax() <= 0
                ? Math.min(0, passed.getMax() + span * LEAD)
                : passed.getMax() + span / 20;
        NumberAxis dollars = Panel.numbers(low > 0 || high < 0 ? "$ (the axis does not start at zero)" : "$", false);
        Panel panel = new Panel(labels(rows, row -> Text.shortened(row.label(), LONGEST_LABEL)), palette);
        panel.labelOpposite(labels(rows, Row::value));
        XYSeries joins = Panel.points("");
        for (int at = 0; at < rows.size(); at++) {
            Row row = rows.get(at);
            double middle = -at - 0.5;
            XYIntervalSeries bar = Panel.blocks("");
            Panel.block(
                    bar,
                    Math.max(low, Math.min(row.from(), row.to())),
                    Math.min(high, Math.max(row.from(), row.to())),
                    middle - HALF_BAR,
                    middle + HALF_BAR);
            if (row.from() != row.to()) {
                // The outline keeps a bar of less than a pixel in sight.
                panel.bars(bar, row.hue().in(palette), true);
            }
            if (at + 1 < rows.size()) {
                joins.add(row.to(), middle, false);
                joins.add(row.to(), middle - 1, false);
                joins.add(row.to(), Double.NaN, false);
            }
        }
        panel.line(joins, palette.muted(), Palette.THIN);
        JFreeChart chart = panel.over(dollars);

        dollars.setRange(low, high);
        return new Figure(chart, (x, y) -> readout(rows, y), new Object());
    }

    private List<Row> rows() {
        List<Row> rows = new ArrayList<>();
        Money reached = start.amount();
        rows.add(new Row(start.label(), reached.toString(), 0, reached.value(), Hue.BLUE));
        for (Bar part : parts) {
            Money next = reached.plus(part.amount());
            Hue hue = !part.known() ? Hue.GREY : part.amount().cents() > 0 ? Hue.ORANGE : Hue.GREEN;
            rows.add(new Row(part.label(), part.amount().signed(), reached.value(), next.value(), hue));
            reached = next;
        }
        rows.add(new Row(endLabel, reached.toString(), 0, reached.value(), Hue.BLUE));
        return rows;
    }

    private static LabelAxis labels(List<Row> rows, Function<Row, String> text) {
        // They all have the rank of 0, so that none is thinned out.
        return new LabelAxis(
                "",
                -rows.size(),
                0,
                IntStream.range(0, rows.size())
                        .mapToObj(at -> new LabelAxis.Label(-at - 0.5, text.apply(rows.get(at)), 0))
                        .toList());
    }

    private static String readout(List<Row> rows, double y) {
        int at = (int) Math.floor(-y);
        return at < 0 || at >= rows.size()
                ? ""
                : rows.get(at).label() + ": " + rows.get(at).value();
    }
}
