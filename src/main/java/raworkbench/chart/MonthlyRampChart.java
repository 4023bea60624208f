package raworkbench.chart;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jfree.chart.ui.TextAnchor;
import org.jfree.data.xy.XYIntervalSeries;
import raworkbench.core.Text;
import raworkbench.flex.Ramp;

/** Each month's largest ramp. */
public record MonthlyRampChart(List<Ramp> monthly, YearMonth picked) {
    /** With more bars than this, their values would run together. */
    private static final int MOST_LABELLED = 18;

    public Optional<Ramp> rampAt(double x) {
        return x < 0 || x >= monthly.size() ? Optional.empty() : Optional.of(monthly.get((int) x));
    }

    public Figure draw(Palette palette) {
        Panel panel = new Panel("Largest ramp, MW", true, palette);
        XYIntervalSeries sound = new XYIntervalSeries("Month's largest ramp");
        XYIntervalSeries suspect = new XYIntervalSeries("Rests on a suspect jump");
        List<LabelAxis.Label> labels = new ArrayList<>();
        for (int i = 0; i < monthly.size(); i++) {
            Ramp ramp = monthly.get(i);
            Panel.bar(
                    ramp.isSuspect() ? suspect : sound,
                    i + 0.5,
                    Math.min(0.7, 0.15 * monthly.size()),
                    Math.min(0, ramp.mw()),
                    Math.max(0, ramp.mw()));
            labels.add(new LabelAxis.Label(i + 0.5, Text.shortMonth(ramp.month()), i));
            if (monthly.size() <= MOST_LABELLED) {
                panel.text(
                        i + 0.5,
                        Math.max(0, ramp.mw()),
                        Text.number(ramp.mw(), 0),
                        Palette.FONT,
                        palette.text(),
                        TextAnchor.BOTTOM_CENTER);
            }
            if (ramp.month().equals(picked) && monthly.size() > 1 && palette.showsSelection()) {
                panel.shade(i, i + 1, Palette.faded(palette.focus(), 0.24), "");
            }
        }
        panel.bars(sound, palette.economic());
        panel.bars(suspect, palette.shortfall());
        panel.headroom(0.2);
        return new Figure(
                panel.over(new LabelAxis("Month", 0, Math.max(1, monthly.size()), labels)),
                (x, y) -> rampAt(x)
                        .map(ramp -> Text.number(ramp.mw(), 0) + " MW from "
                                + Text.clock(ramp.start().time()) + "\n" + Text.date(ramp.date()))
                        .orElse(""),
                monthly.size());
    }
}
