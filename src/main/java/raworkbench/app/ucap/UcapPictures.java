package raworkbench.app.ucap;

import static java.util.stream.Collectors.counting;
import static java.util.stream.Collectors.groupingBy;

import java.time.Instant;
import java.time.LocalDate;
import java.time.YearMonth;
import java.time.ZonedDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Drawing;
import raworkbench.chart.HeatMap;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.HourWindow;
import raworkbench.core.Mw;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.rules.RuleKeys;
import raworkbench.core.rules.Rulebook;
import raworkbench.ucap.Season;
import raworkbench.ucap.cushion.TightHours;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.Unavailability;

/** The pictures that several UCAP views show. */
final class UcapPictures {
    private UcapPictures() {}

    static Picture tightHours(TightHours tight, Rulebook rulebook) {
        return new Picture("Tight hours and RAAIM's", () -> {
            List<YearMonth> months = List.copyOf(tight.months());
            double[][] counts = new double[months.size()][24];
            for (int slot : tight.slots()) {
                ZonedDateTime start = tight.season().startOf(slot).atZone(Pacific.ZONE);
                counts[months.indexOf(YearMonth.from(start))][start.getHour()]++;
            }
            List<HourWindow> windows = months.stream()
                    .map(month -> rulebook.in(month).window(RuleKeys.GENERIC_HOURS))
                    .toList();
            return HeatMap.byHour(
                            "tight hours",
                            "Month",
                            months.stream().map(Text::shortMonth).toList(),
                            counts)
                    .outlining(
                            "RAAIM hours",
                            Hue.INK,
                            (row, column) -> windows.get(row).has(column + 1));
        });
    }

    /** Empty for a factor that does not come from outages. */
    static List<Picture> outages(Factor factor) {
        Unavailability measured = factor.measured();
        return measured == null
                ? List.of()
                : List.of(new Picture("Outages over the " + measured.design().hour() + "s", () -> outages(measured)));
    }

    private static Drawing outages(Unavailability measured) {
        Instant from = Pacific.startOf(measured.tight().months().first());
        Instant to = Pacific.endOf(measured.tight().months().last());
        Season season = measured.tight().season();
        double[] all = Arrays.stream(measured.curtailed(), season.slotOf(from), season.slotOf(to))
                .mapToDouble(Mw::value)
                .toArray();
        List<Unavailability.Hour> hours = measured.hours();
        double[] x = Lines.values(hours, hour -> Lines.hours(from, hour.start()));
        SortedMap<LocalDate, Long> days =
                hours.stream().collect(groupingBy(hour -> Pacific.dateOf(hour.start()), TreeMap::new, counting()));
        return Lines.overTime(from, to)
                .panel("MW out", true)
                .blocks(
                        "Out",
                        Hue.GREY,
                        IntStream.range(0, all.length).asDoubleStream().toArray(),
                        1,
                        new double[all.length],
                        all)
                .blocks(
                        measured.design().inTightHours() ? "Out in a tight hour" : "Out in an assessment hour",
                        Hue.ORANGE,
                        x,
                        1,
                        new double[x.length],
                        Lines.values(hours, Unavailability.Hour::lostMw))
                .level(measured.design().capacity(), Hue.INK, all.length, Mw.value(measured.capacity()))
                .panel("Hours a day", true)
                .blocks(
                        Text.capitalized(measured.design().hour()) + "s",
                        Hue.BLUE,
                        days.keySet().stream()
                                .mapToDouble(date -> Lines.hours(from, Pacific.startOf(date)))
                                .toArray(),
                        24,
                        new double[days.size()],
                        days.values().stream().mapToDouble(Long::doubleValue).toArray());
    }

    /** A dot for each resource, and a line on which the two axes are equal. */
    static Lines scatter(
            String xTitle, String yTitle, String diagonal, double[] x, double[] y, IntFunction<String> label) {
        double[] ends = {0, Arrays.stream(x).max().orElse(0)};
        return Lines.overNumbers(xTitle)
                .panel(yTitle, true)
                .thin(diagonal, Hue.GREY, ends, ends)
                .dots("Resources", Hue.BLUE, x, y, label);
    }
}
