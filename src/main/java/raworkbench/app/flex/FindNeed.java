package raworkbench.app.flex;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.HeatMap;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.HourWindow;
import raworkbench.core.Pacific;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Ramp;
import raworkbench.flex.Ramps;
import raworkbench.flex.need.Need;
import raworkbench.table.out.ResultTable;

/** {@code flex need}: each month's flexible capacity need. */
public final class FindNeed extends Operation {
    private static final Param<Double> ADD_SOLAR = Param.slider(
            "add-solar",
            "Add solar",
            "Percent more solar than is loaded, for this result only. The rules flex.solar_scale, flex.wind_scale and flex.load_scale carry through the whole chain.");

    public FindNeed() {
        super("flex need", "Need", "The largest ramp, plus reserves.", "month", Narrowing.MONTH);
    }

    @Override
    public List<Param<?>> params() {
        return List.of(ADD_SOLAR);
    }

    @Override
    public Outcome run(Request request) {
        Needs needs = Needs.of(request, 1 + request.get(ADD_SOLAR) / 100);
        List<Need> shown = needs.selected(request.selection());
        OutcomeTable<Need> level = new OutcomeTable<>(
                        "month",
                        "By month",
                        shown,
                        ResultTable.<Need>of("flexible needs")
                                .text("month", "Month", Need::month)
                                .decimal("need_mw", "Need (MW)", Need::mw)
                                .decimal(
                                        "ramp_mw",
                                        "Ramp (MW)",
                                        need -> need.ramp().mw())
                                .decimal("reserve_mw", "Reserves (MW)", Need::reserveMw)
                                .decimal("epsilon_mw", "ε (MW)", Need::epsilonMw)
                                .decimal("peak_mw", "Peak (MW)", Need::peakMw)
                                .decimal(
                                        "load_change_mw",
                                        "Load change (MW)",
                                        need -> need.ramp().load())
                                .decimal(
                                        "wind_change_mw",
                                        "Wind change (MW)",
                                        need -> need.ramp().wind())
                                .decimal(
                                        "solar_change_mw",
                                        "Solar change (MW)",
                                        need -> need.ramp().solar()
                                                + need.ramp().solarThermal())
                                .text(
                                        "suspect",
                                        "Suspect",
                                        need -> need.measured() != null
                                                && need.measured().isSuspect()))
                .hiding("epsilon_mw", "load_change_mw", "wind_change_mw", "solar_change_mw")
                .openingAt(Need::mw)
                .explained(need -> Text.month(need.month()), Need::steps)
                .pictured(need -> pictures(request, needs, shown, need));
        List<Outcome.Stat> stats = Stream.of(
                        shown.stream()
                                .max(comparingDouble(Need::mw))
                                .map(need ->
                                        Outcome.Stat.of("Largest need, " + Text.month(need.month()), need.steps())),
                        shown.stream()
                                .filter(need -> shown.size() > 1)
                                .min(comparingDouble(Need::mw))
                                .map(need ->
                                        Outcome.Stat.of("Smallest need, " + Text.month(need.month()), need.steps())))
                .flatMap(Optional::stream)
                .toList();
        return new Outcome(stats, List.of(level), needs.notices(shown, request));
    }

    private static List<Picture> pictures(Request request, Needs needs, List<Need> shown, Need picked) {
        List<Picture> pictures = new ArrayList<>(List.of(new Picture(
                "Need by part",
                () -> new Bars(
                                "Month",
                                "MW",
                                shown.stream()
                                        .map(need -> Text.shortMonth(need.month()))
                                        .toList())
                        .stacked(
                                "Load",
                                Hue.BLUE,
                                Bars.values(
                                        shown,
                                        need -> Need.Parts.known(need.ramp().load())
                                                + need.ramp().other()))
                        .stacked(
                                "Wind",
                                Hue.GREEN,
                                Bars.values(shown, need -> -need.ramp().wind()))
                        .stacked(
                                "Solar",
                                Hue.GOLD,
                                Bars.values(
                                        shown,
                                        need -> -need.ramp().solar()
                                                - need.ramp().solarThermal()))
                        .stacked(
                                "Reserves and ε",
                                Hue.GREY,
                                Bars.values(shown, need -> need.reserveMw() + need.epsilonMw()))
                        .marked("Need", Hue.INK, Bars.values(shown, Need::mw))
                        .picking(shown.indexOf(picked)),
                shown)));
        Ramp ramp = picked.measured();
        if (ramp != null) {
            pictures.add(
                    request.get(ADD_SOLAR) == 0 ? 1 : 0,
                    new Picture("Net load", () -> curve(request.study().load(), needs.series(), ramp)));
            pictures.add(new Picture("The ramp's parts", () -> split(needs.series(), ramp)));
            pictures.add(new Picture("When ramps start", () -> starts(request, needs.ramps(), shown)));
        }
        return pictures;
    }

    private static Drawing curve(LoadSeries loaded, LoadSeries scaled, Ramp ramp) {
        TradingDay day = TradingDay.of(ramp.date());
        LoadSeries before = loaded.between(day.start(), day.end());
        LoadSeries after = scaled.between(day.start(), day.end());
        double[] x = after.hoursSince(day.start());
        Lines lines = Lines.overTime(day.start(), day.end())
                .panel("MW", true)
                .shade(
                        "Three-hour ramp",
                        Hue.ORANGE,
                        Lines.hours(day.start(), ramp.start().time()),
                        Lines.hours(day.start(), ramp.end().time()))
                .thin("Load", Hue.GREY, x, after.load());
        return (loaded.equals(scaled) ? lines : lines.dashed("Net load as loaded", Hue.INK, x, before.netLoad()))
                .line("Net load", Hue.BLUE, x, after.netLoad());
    }

    private static Drawing split(LoadSeries series, Ramp ramp) {
        LoadSeries span = series.between(ramp.start().time(), ramp.end().time().plusSeconds(1));
        double[] x = span.hoursSince(ramp.start().time());
        BiFunction<double[], Integer, double[]> rise = (mw, sign) ->
                Arrays.stream(mw).map(value -> sign * (value - mw[0])).toArray();
        return Lines.overTime(ramp.start().time(), ramp.end().time())
                .panel("MW added since the ramp began", true)
                .line("Rising load", Hue.BLUE, x, rise.apply(span.load(), 1))
                .line("Falling wind", Hue.GREEN, x, rise.apply(span.wind(), -1))
                .line("Falling solar", Hue.GOLD, x, rise.apply(span.solar(), -1))
                .dashed("Net load", Hue.INK, x, rise.apply(span.netLoad(), 1));
    }

    private static Drawing starts(Request request, Ramps ramps, List<Need> shown) {
        double[][] days = new double[shown.size()][24];
        for (int row = 0; row < days.length; row++) {
            for (Ramp ramp : ramps.ranked(shown.get(row).month())) {
                days[row][ramp.start().time().atZone(Pacific.ZONE).getHour()]++;
            }
        }
        List<HourWindow> windows = shown.stream()
                .map(need -> request.rules(need.month()).get(RuleKeys.FLEX2_HOURS))
                .toList();
        List<HourWindow> base = shown.stream()
                .map(need -> request.rules(need.month()).get(RuleKeys.FLEX1_HOURS))
                .toList();
        return HeatMap.byHour(
                        "days",
                        "Month",
                        shown.stream()
                                .map(need -> Text.shortMonth(need.month()))
                                .toList(),
                        days)
                .outlining(
                        "Category 1 must offer",
                        Hue.GREY,
                        (row, column) -> base.get(row).has(column + 1))
                .outlining(
                        "Category 2 must offer",
                        Hue.INK,
                        (row, column) -> windows.get(row).has(column + 1));
    }
}
