package raworkbench.chart;

import static java.util.stream.Collectors.joining;

import java.time.Duration;
import java.time.Instant;
import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.fleet.Market;
import raworkbench.core.load.LoadSeries;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.DayHours;

/**
 * A month by the hour: day-ahead above real time, with net load beneath.
 *
 * @param before the month without what-if edits
 */
public record MonthChart(Assessment month, Assessment before, LocalDate picked, LoadSeries load) {
    private Instant start() {
        return Pacific.startOf(month.input().month());
    }

    /** The moment at a place on the axis, kept within the month. */
    public Instant timeAt(double x) {
        long length =
                Duration.between(start(), Pacific.endOf(month.input().month())).toSeconds();
        return start().plusSeconds(Math.max(0, Math.min(length - 1, (long) (x * TradingDay.SECONDS_PER_HOUR))));
    }

    public Figure draw(Palette palette) {
        Instant end = Pacific.endOf(month.input().month());
        List<Market> assessed = Market.BOTH.stream()
                .filter(market ->
                        month.days().stream().anyMatch(day -> day.input().in(market) != null))
                .toList();
        List<Panel> panels = new ArrayList<>();
        for (Market market : assessed.isEmpty() ? Market.BOTH : assessed) {
            Panel panel = new Panel(market.title() + ", MW", true, palette);
            HourBars bars = new HourBars(1);
            month.days()
                    .forEach(day ->
                            bars.add(LoadLines.hours(start(), day.day().start()), day, before.day(day.date()), market));
            bars.drawOn(panel, palette);
            panel.headroom(0.12);
            panels.add(panel);
        }
        int[] weights = panels.size() == 1 ? new int[] {5, 2} : new int[] {4, 4, 3};
        LoadSeries within = load.between(start(), end);
        if (within.hasNetLoad()) {
            Panel panel = new Panel("Net load, MW", false, palette);
            panel.line(LoadLines.of("Net load", within, within.netLoad(), start(), 0), palette.muted(), Palette.THIN);
            panels.add(panel);
        }
        TradingDay day = TradingDay.of(picked);
        panels.forEach(panel -> panel.shade(
                LoadLines.hours(start(), day.start()),
                LoadLines.hours(start(), day.end()),
                Palette.faded(palette.focus(), 0.3),
                "Picked day"));

        List<LabelAxis.Label> labels = month.days().stream()
                .map(each -> new LabelAxis.Label(
                        LoadLines.hours(start(), each.day().start()) + 12,
                        Integer.toString(each.date().getDayOfMonth()),
                        each.date().getDayOfMonth() - 1))
                .toList();
        LabelAxis axis =
                new LabelAxis("Day of " + Text.month(month.input().month()), 0, LoadLines.hours(start(), end), labels);
        return new Figure(
                Panel.stack(axis, palette, panels, weights),
                (x, y) -> readout(timeAt(x), assessed),
                month.input().month());
    }

    private String readout(Instant time, List<Market> markets) {
        DayHours day = month.day(Pacific.dateOf(time));
        return markets.stream()
                .map(market -> HourBars.readout(day, market, day.day().slotAt(time)))
                .collect(joining("\n\n"));
    }
}
