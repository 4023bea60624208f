package raworkbench.chart;

import static java.util.stream.Collectors.joining;

import java.time.LocalDate;
import java.time.YearMonth;
import java.time.format.TextStyle;
import java.time.temporal.ChronoUnit;
import java.util.IntSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jfree.data.xy.XYIntervalSeries;
import raworkbench.core.HourSet;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;

/** The days of a span across and the hours of the day down, coloured by the tiers that have them. */
public record TierMap(String title, YearMonth first, YearMonth last, List<Layer> layers) implements Drawing {
    /** A higher tier is charged on top of the first, so it is drawn thinner and lets the first show. */
    private static final double INSET = 0.24;

    private static final int LATEST_TOP_ROW = 13;

    /** One tier's hours. */
    public record Layer(String name, Hue hue, Map<LocalDate, HourSet> hours) {
        public int count() {
            return hours.values().stream().mapToInt(HourSet::count).sum();
        }

        private boolean has(TradingDay day, int hourEnding) {
            return hours.getOrDefault(day.date(), HourSet.NONE)
                    .slots()
                    .anyMatch(slot -> day.clockHourEnding(slot) == hourEnding);
        }
    }

    @Override
    public Figure draw(Palette palette) {
        List<YearMonth> months = Stream.iterate(first, month -> !month.isAfter(last), month -> month.plusMonths(1))
                .toList();
        List<TradingDay> days =
                months.stream().flatMap(month -> TradingDay.in(month).stream()).toList();
        // The hours far from any tier are left out, so that the rest are large enough to read.
        IntSummaryStatistics used = IntStream.rangeClosed(1, 24)
                .filter(hour -> days.stream().anyMatch(day -> layers.stream().anyMatch(layer -> layer.has(day, hour))))
                .summaryStatistics();
        int earliest = used.getCount() == 0 ? 1 : Math.max(1, Math.min(used.getMin() - 1, LATEST_TOP_ROW));
        Panel panel = new Panel(
                new LabelAxis(
                        "Hour ending",
                        -24,
                        1 - earliest,
                        LabelAxis.labels(24, hour -> -hour - 0.5, hour -> Integer.toString(hour + 1))),
                palette);
        panel.nameAlways();
        panel.hideGrid();
        for (int month = 0; month < months.size(); month += 2) {
            panel.shade(
                    start(months.get(month)),
                    start(months.get(month).plusMonths(1)),
                    Palette.faded(palette.muted(), 0.06),
                    "");
        }
        for (Layer layer : layers) {
            panel.bars(runs(layer, days), layer.hue().in(palette));
        }
        List<LabelAxis.Label> ticks = months.size() == 1
                ? LabelAxis.labels(days.size(), day -> day + 0.5, day -> Integer.toString(day + 1))
                : LabelAxis.labels(
                        months.size(),
                        month -> start(months.get(month)) + 15,
                        month -> first.getYear() == last.getYear()
                                ? months.get(month).getMonth().getDisplayName(TextStyle.SHORT, Locale.US)
                                : Text.shortMonth(months.get(month)));
        return new Figure(
                panel.over(new LabelAxis(title, 0, days.size(), ticks)),
                (x, y) -> readout(days, x, y),
                List.of(first, last));
    }

    private double start(YearMonth month) {
        return (double) ChronoUnit.DAYS.between(first.atDay(1), month.atDay(1));
    }

    /** One block for each run of days that have an hour. */
    private XYIntervalSeries runs(Layer layer, List<TradingDay> days) {
        XYIntervalSeries blocks = Panel.blocks(layer.name() + ": " + Text.count(layer.count(), "hour"));
        double inset = layer.equals(layers.get(0)) ? 0 : INSET;
        for (int hour = 1; hour <= 24; hour++) {
            for (int from = 0, to = 0; from < days.size(); from = ++to) {
                while (to < days.size() && layer.has(days.get(to), hour)) {
                    to++;
                }
                if (to > from) {
                    Panel.block(blocks, from, to, -hour + inset, 1 - hour - inset);
                }
            }
        }
        return blocks;
    }

    private String readout(List<TradingDay> days, double x, double y) {
        if (x < 0 || x >= days.size()) {
            return "";
        }
        TradingDay day = days.get((int) x);
        int hour = (int) Math.floor(-y) + 1;
        String tiers = layers.stream()
                .filter(layer -> layer.has(day, hour))
                .map(Layer::name)
                .collect(joining("\n"));
        return Text.day(day.date()) + ", hour ending " + hour + "\n" + (tiers.isEmpty() ? "In no tier" : tiers);
    }
}
