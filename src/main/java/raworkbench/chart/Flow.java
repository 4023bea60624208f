package raworkbench.chart;

import java.util.List;
import java.util.stream.IntStream;
import org.jfree.chart.axis.NumberAxis;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import org.jfree.data.xy.XYSeries;

/** A list of tests, with the path that one case takes through them. */
public record Flow(List<Stop> stops, String result) implements Drawing {

    /** {@code answer} is empty for a test that is not reached. */
    public record Stop(String question, String answer) {}

    @Override
    public Figure draw(Palette palette) {
        double rows = Math.max(stops.size(), 5);
        NumberAxis down = new LabelAxis("", -rows, 0, List.of());
        NumberAxis across = new LabelAxis("", 0, 1, List.of());
        Panel panel = new Panel(down, palette);
        XYIntervalSeries passed = Panel.blocks("Passed through");
        XYIntervalSeries decided = Panel.blocks("Decides: " + result);
        XYSeries path = Panel.points("Its path");
        int last = IntStream.range(0, stops.size())
                .filter(i -> !stops.get(i).answer().isEmpty())
                .max()
                .orElse(0);
        for (int i = 0; i < stops.size(); i++) {
            Stop stop = stops.get(i);
            if (stop.answer().isEmpty()) {
                panel.text(0.07, -i - 0.5, stop.question(), Palette.FONT, palette.muted(), TextAnchor.CENTER_LEFT);
            } else {
                Panel.block(i == last ? decided : passed, 0.055, 1, -i - 0.96, -i - 0.04);
                panel.text(0.07, -i - 0.29, stop.question(), Palette.BOLD, palette.text(), TextAnchor.CENTER_LEFT);
                panel.text(0.07, -i - 0.71, stop.answer(), Palette.FONT, palette.text(), TextAnchor.CENTER_LEFT);
                path.add(0.02, -i - 0.5);
                path.add(0.055, -i - 0.5);
                path.add(0.02, -i - 0.5);
            }
        }
        panel.bars(passed, Palette.faded(palette.economic(), 0.18));
        panel.bars(decided, Palette.faded(palette.focus(), 0.4));
        panel.line(path, palette.economic(), Palette.LINE);
        panel.hideGrid();
        down.setVisible(false);
        across.setVisible(false);
        return new Figure(panel.over(across), (x, y) -> "", this);
    }
}
