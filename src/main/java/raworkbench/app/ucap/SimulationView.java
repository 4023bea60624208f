package raworkbench.app.ucap;

import java.time.YearMonth;
import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.operation.DetailLevel;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Outcome.Stat;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Picture;
import raworkbench.chart.Bars;
import raworkbench.chart.HeatMap;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Notice;
import raworkbench.core.Text;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.portfolio.Measure;
import raworkbench.ucap.portfolio.SimulatedSeason;
import raworkbench.ucap.portfolio.Simulation;
import raworkbench.ucap.portfolio.Zone;

/** The tables and charts of {@link SimulatePortfolio}. */
final class SimulationView {

    static final DetailLevel MEASURE = new DetailLevel("measure", "Results");
    static final DetailLevel SENSITIVITY = new DetailLevel("sensitivity", "Sensitivities");
    static final DetailLevel RUN = new DetailLevel("run", "Runs");

    /** A measure that heads the page, and is a column of the sensitivities. */
    private record Headline(String label, Function<Simulation.Case, Measure> measure) {}

    private static final List<Headline> HEADLINES = List.of(
            new Headline("Stage 2 (%)", runs -> Measure.chance(runs, Zone.Event.STAGE_2)),
            new Headline("Stage 3 (%)", runs -> Measure.chance(runs, Zone.Event.STAGE_3)),
            new Headline("Unserved (%)", runs -> Measure.chance(runs, Zone.Event.UNSERVED)),
            new Headline("Hours lost", Measure::lossOfLoad),
            new Headline("Unserved (MWh)", Measure::unserved));

    private SimulationView() {}

    static Outcome of(Simulation simulation, double target, List<Notice> notices) {

        Simulation.Case base = simulation.base();
        List<Measure> measures = Stream.concat(
                        measures(base),
                        Arrays.stream(Zone.Event.values())
                                .map(event -> Measure.firmCapacity(simulation, event, target)))
                .toList();
        List<Stat> stats = HEADLINES.stream()
                .map(headline -> Stat.of(headline.measure.apply(base).step()))
                .toList();
        return new Outcome(stats, List.of(results(measures, base), sensitivities(simulation), runs(base)), notices);
    }

    private static OutcomeTable<Measure> results(List<Measure> measures, Simulation.Case base) {
        ResultTable.Builder<Measure> columns = ResultTable.<Measure>of("portfolio")
                .text("measure", "Measure", each -> new Named(each.id(), title(each)))
                .decimal("value", "Value", each -> each.estimate().value())
                .decimal("low", "95 % from", each -> each.estimate().low())
                .decimal("high", "95 % to", each -> each.estimate().high());
        return new OutcomeTable<>(MEASURE, measures, columns)
                .explained(SimulationView::title, each -> List.of(base.zone().capacityStep(), each.step()))
                .pictured(each -> List.of(lowestMargin(base), whenItFalls(base)));
    }

    private static OutcomeTable<Simulation.Case> sensitivities(Simulation simulation) {
        ResultTable.Builder<Simulation.Case> columns = ResultTable.<Simulation.Case>of("sensitivities")
                .text("case", "Case", each -> each.change().name());
        for (Headline headline : HEADLINES) {
            String id = headline.measure.apply(simulation.base()).id();
            columns.decimal(
                    id,
                    headline.label,
                    runs -> headline.measure.apply(runs).estimate().value());
        }
        List<Simulation.Case> cases = simulation.cases();
        return new OutcomeTable<>(SENSITIVITY, cases, columns)
                .explained(
                        each -> each.change().name(),
                        each -> measures(each).map(Measure::step).toList())
                .pictured(picked -> List.of(
                        new Picture("Chance by case", () -> chances(cases).picking(picked), cases),
                        lowestMargin(picked)));
    }

    private static OutcomeTable<Integer> runs(Simulation.Case base) {
        List<SimulatedSeason> trials = base.trials();
        Zone zone = base.zone();
        ResultTable.Builder<Integer> columns = ResultTable.<Integer>of("runs")
                .count("run", "Run", run -> run + 1)
                .decimal(
                        "lowest_margin_mw",
                        "Lowest margin (MW)",
                        run -> trials.get(run).lowestMw())
                .decimal(
                        "lowest_margin_pct",
                        "Of load (%)",
                        run -> trials.get(run).lowestShare() * 100)
                .text("trade_date", "On", run -> zone.dateOf(trials.get(run).lowestHour()))
                .count("hour_ending", "Hour ending", run -> trials.get(run).lowestHour() % Zone.HOURS_A_DAY + 1)
                .decimal(
                        "unserved_mwh", "Unserved (MWh)", run -> trials.get(run).unservedMwh());
        return new OutcomeTable<>(RUN, IntStream.range(0, trials.size()).boxed().toList(), columns).onlyForCommands();
    }

    private static Stream<Measure> measures(Simulation.Case runs) {
        return Stream.concat(
                HEADLINES.stream().map(headline -> headline.measure().apply(runs)),
                Stream.of(Measure.lowestMargin(runs)));
    }

    private static String title(Measure measure) {
        return measure.step().title() + " (" + measure.step().unit().format(0).substring(2) + ")";
    }

    private static Bars<Simulation.Case> chances(List<Simulation.Case> cases) {
        Bars<Simulation.Case> bars = Bars.ranking(
                "Chance in a season, %", cases, each -> each.change().name());
        List<Hue> hues = List.of(Hue.BLUE, Hue.GOLD, Hue.ORANGE);
        Arrays.stream(Zone.Event.values())
                .forEach(event -> bars.beside(
                        event.title(),
                        hues.get(event.ordinal()),
                        each -> each.chance(event).value() * 100));
        return bars;
    }

    private static Picture lowestMargin(Simulation.Case runs) {
        return new Picture(
                "The lowest margin",
                () -> Histogram.of(
                        "A season's lowest margin, % of load",
                        "Runs",
                        runs.each(trial -> trial.lowestShare() * 100),
                        runs.zone().stage2Share() * 100,
                        "Stage 2 or worse",
                        Hue.ORANGE,
                        "No emergency",
                        Hue.BLUE));
    }

    private static Picture whenItFalls(Simulation.Case runs) {
        Zone zone = runs.zone();
        return new Picture("When it falls", () -> {
            double[][] counts = new double[zone.months().size()][Zone.HOURS_A_DAY];
            runs.trials()
                    .forEach(trial -> counts[zone.months().indexOf(YearMonth.from(zone.dateOf(trial.lowestHour())))][
                            trial.lowestHour() % Zone.HOURS_A_DAY]++);
            return HeatMap.byHour(
                    "runs",
                    "Month",
                    zone.months().stream().map(Text::shortMonth).toList(),
                    counts);
        });
    }
}
