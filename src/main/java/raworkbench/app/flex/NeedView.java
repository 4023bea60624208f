package raworkbench.app.flex;

import static java.util.Comparator.comparingDouble;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.Drawing;
import raworkbench.chart.HeatMap;
import raworkbench.chart.Hue;
import raworkbench.chart.Lines;
import raworkbench.core.HourWindow;
import raworkbench.core.Marks;
import raworkbench.core.Notice;
import raworkbench.core.Pacific;
import raworkbench.core.RestsOn;
import raworkbench.core.Subject;
import raworkbench.core.Text;
import raworkbench.core.TradingDay;
import raworkbench.core.load.LoadSeries;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.flex.Ramp;
import raworkbench.flex.need.Need;
import raworkbench.flex.need.NeedAssessment;
import raworkbench.table.out.ResultTable;

/**
 * The table and charts of {@code flex need}.
 *
 * @param loaded the series before it was scaled
 */
record NeedView(NeedAssessment assessment, LoadSeries loaded, boolean builtOut) {
    static final DetailLevel MONTHS = new DetailLevel("month", "By month");

    Outcome outcome(List<Notice> said) {
        List<Need> needs = assessment.needs();
        ResultTable.Builder<Need> columns = ResultTable.<Need>of("flexible needs")
                .month(Need::month)
                .decimal("need_mw", "Need (MW)", Need::mw)
                .decimal("ramp_mw", "Ramp (MW)", need -> need.ramp().mw())
                .decimal("reserve_mw", "Reserves (MW)", Need::reserveMw)
                .decimal("epsilon_mw", "ε (MW)", Need::epsilonMw)
                .exportOnly()
                .decimal("peak_mw", "Peak (MW)", need -> need.ramp().peakMw())
                .decimal(
                        "load_change_mw",
                        "Load change (MW)",
                        need -> need.ramp().load())
                .exportOnly()
                .decimal(
                        "wind_change_mw",
                        "Wind change (MW)",
                        need -> need.ramp().wind())
                .exportOnly()
                .decimal(
                        "solar_change_mw",
                        "Solar change (MW)",
                        need -> need.ramp().solar() == null ? null : allSolar(need))
                .exportOnly()
                .text(
                        "suspect",
                        "Suspect",
                        need -> need.ramp().measured() != null
                                && need.ramp().measured().isSuspect());
        OutcomeTable<Need> table = new OutcomeTable<>(MONTHS, needs, columns)
                .about(need -> need.subjects("system"))
                .openingAt(Need::mw)
                .explained(need -> Text.month(need.month()), Need::steps)
                .pictured(this::pictures);
        List<Notice> notices = new ArrayList<>(assessment.notices(said));
        // The headline does not rest on what marks only the categories.
        RestsOn mark = new Marks(Stream.concat(said.stream(), notices.stream()).toList()).on(Subject.ALL);
        List<Stat> stats = new ArrayList<>(List.of(stat("Largest", Collections.max(needs, comparingDouble(Need::mw)))
                .resting(mark)));
        if (needs.size() > 1) {
            stats.add(stat("Smallest", Collections.min(needs, comparingDouble(Need::mw)))
                    .resting(mark));
        }
        OutcomeTable<?> categories =
                OutcomeTable.unlessRefused(CategoriesView.CATEGORIES, () -> CategoriesView.table(assessment, notices));
        return new Outcome(stats, List.of(table, categories), notices);
    }

    private static Stat stat(String which, Need need) {
        return Stat.of(which + " need, " + Text.month(need.month()), need.steps());
    }

    private static double allSolar(Need need) {
        return need.ramp().solarChange() + need.ramp().solarThermalChange();
    }

    private List<Picture> pictures(Need picked) {
        List<Need> needs = assessment.needs();
        List<String> months =
                needs.stream().map(need -> Text.shortMonth(need.month())).toList();
        Supplier<Drawing> bars = () -> rampParts(needs)
                .stacked("Reserves and ε", Hue.GREY, need -> need.reserveMw() + need.epsilonMw())
                .marked("Need", Hue.INK, Need::mw)
                .picking(picked);
        List<Picture> pictures = new ArrayList<>(List.of(new Picture("Need by part", bars, needs)));
        Ramp ramp = picked.ramp().measured();
        if (ramp != null) {
            LoadSeries scaled = assessment.ramps().series();
            pictures.add(builtOut ? 0 : 1, new Picture("Net load", () -> curve(loaded, scaled, ramp)));
            pictures.add(new Picture("The ramp's parts", () -> split(scaled, ramp)));
            pictures.add(new Picture("When ramps start", () -> starts(months)));
        }
        return pictures;
    }

    /** A ramp is called load only if its wind or solar is known, since net load alone cannot be split. */
    private static Bars<Need> rampParts(List<Need> needs) {
        Bars<Need> bars = new Bars<>("Month", "MW", needs, need -> Text.shortMonth(need.month()));
        Predicate<Need> isSplit =
                need -> need.ramp().wind() != null || need.ramp().solar() != null;
        if (needs.stream().anyMatch(isSplit)) {
            bars.stacked(
                            "Load",
                            Hue.BLUE,
                            need -> isSplit.test(need) ? need.ramp().loadChange() : 0)
                    .stacked("Wind", Hue.GREEN, need -> -need.ramp().windChange())
                    .stacked("Solar", Hue.GOLD, need -> -allSolar(need));
        }
        return needs.stream().allMatch(isSplit)
                ? bars
                : bars.stacked(
                        "Net load ramp",
                        Hue.ORANGE,
                        need -> isSplit.test(need) ? 0 : need.ramp().mw());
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

    private Drawing starts(List<String> months) {
        List<MonthRules> rules = assessment.needs().stream()
                .map(need -> assessment.rulebook().in(need.month()))
                .toList();
        double[][] days = new double[months.size()][24];
        for (int row = 0; row < days.length; row++) {
            for (Ramp ramp : assessment.ramps().ranked(rules.get(row).month())) {
                days[row][ramp.start().time().atZone(Pacific.ZONE).getHour()]++;
            }
        }
        List<HourWindow> first =
                rules.stream().map(month -> month.get(RuleKeys.FLEX1_HOURS)).toList();
        List<HourWindow> second =
                rules.stream().map(month -> month.get(RuleKeys.FLEX2_HOURS)).toList();
        return HeatMap.byHour("days", "Month", months, days)
                .outlining(
                        "Category 1 must offer",
                        Hue.GREY,
                        (row, column) -> first.get(row).has(column + 1))
                .outlining(
                        "Category 2 must offer",
                        Hue.INK,
                        (row, column) -> second.get(row).has(column + 1));
    }
}
