package raworkbench.chart;

import java.util.List;
import org.jspecify.annotations.Nullable;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.load.LoadSeries;
import raworkbench.flex.Ramp;

/** A day's load and net load, with its largest three-hour ramp marked. */
public record NetLoadChart(
        TradingDay day, LoadSeries load, @Nullable Ramp ramp) {
    public Figure draw(Palette palette) {
        // A ramp may run past midnight.
        double span = Math.max(
                day.hours(),
                ramp == null ? 0 : Math.ceil(Lines.hours(day.start(), ramp.end().time())));
        LoadSeries today = load.between(day.start(), day.startOf((int) span).plusSeconds(1));
        Panel panel = new Panel("MW", true, palette);
        panel.line(LoadLines.of("Solar", today, today.solar(), day.start(), 0), palette.focus(), Palette.DASHED);
        panel.line(LoadLines.of("Wind", today, today.wind(), day.start(), 0), palette.charging(), Palette.DOTTED);
        panel.line(LoadLines.of("Load", today, today.load(), day.start(), 0), palette.muted(), Palette.THIN);
        panel.line(LoadLines.of("Net load", today, today.netLoad(), day.start(), 0), palette.economic(), Palette.LINE);
        panel.headroom(0.14);
        if (ramp == null) {
            panel.caption(0, span, "No three-hour ramp can be measured on this day", false);
        } else {
            LoadLines.ramp(panel, ramp, day.start(), 0, span, palette);
            double from = Lines.hours(day.start(), ramp.start().time());
            panel.caption(
                    from,
                    from + Ramp.LENGTH.toHours(),
                    Text.signed(ramp.mw(), 0) + " MW" + (ramp.isSuspect() ? " (suspect)" : ""),
                    true);
        }
        List<LabelAxis.Label> labels =
                LabelAxis.labels((int) span, slot -> slot, slot -> Text.clock(day.startOf(slot)));
        return new Figure(
                panel.over(new LabelAxis("Pacific time, " + Text.date(day.date()), 0, span, labels)),
                (x, y) ->
                        LoadLines.readout(today, day.start().plusSeconds(Math.round(x * TradingDay.SECONDS_PER_HOUR))),
                day.date());
    }
}
