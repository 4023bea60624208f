package raworkbench.app.ucap;

import java.time.YearMonth;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.OutcomeTable;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Picture;
import raworkbench.app.operation.Request;
import raworkbench.chart.Bars;
import raworkbench.chart.HeatMap;
import raworkbench.chart.Histogram;
import raworkbench.chart.Hue;
import raworkbench.core.Mw;
import raworkbench.core.Notice;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;
import raworkbench.table.out.Named;
import raworkbench.table.out.ResultTable;
import raworkbench.ucap.Season;
import raworkbench.ucap.UcapProposal;
import raworkbench.ucap.portfolio.Estimate;
import raworkbench.ucap.portfolio.Simulation;
import raworkbench.ucap.portfolio.Zone;

/** {@code ucap portfolio}: how likely a shown portfolio is to fall short in a season. */
public final class SimulatePortfolio extends Operation {
    private static final Param<Season.Kind> SEASON =
            Param.choice("season", "Season", "The latest such season with showings is simulated.", Season.Kind.class);
    private static final Param<Double> IMPORTS = Param.number(
            "imports-mw", "Imports, MW", "Firm imports besides the interties that are shown.", "0", 0, Mw.LARGEST);
    private static final Param<Double> TARGET = Param.number(
            "target", "Target, %", "The chance in a season that the firm MW bring each event down to.", "10", 0, 100);
    private static final Param<Integer> RUNS =
            Param.whole("runs", "Runs", "How many seasons to simulate.", "2000", 10, 200_000);
    private static final Param<Integer> SEED =
            Param.whole("seed", "Seed", "The same seed gives the same result.", "1", 0, Integer.MAX_VALUE);

    private record Measure(String id, String title, Estimate estimate, Step step) {
        static Measure of(String id, String title, String formula, String numbers, Estimate estimate, Unit unit) {
            return new Measure(
                    id,
                    title + " (" + unit.format(0).substring(2) + ")",
                    estimate,
                    Step.of(title, formula, numbers, estimate.value(), unit)
                            .citing(UcapProposal.on("portfolio assessment"))
                            .noting("With 95 % confidence, " + unit.format(estimate.low(), 2) + " to "
                                    + unit.format(estimate.high(), 2) + ". That covers the sampling alone."));
        }
    }

    public SimulatePortfolio() {
        super("ucap portfolio", "Portfolio", "The chance of a shortage, by simulation.", "measure|sensitivity|run");
    }

    @Override
    public List<Param<?>> params() {
        return List.of(SEASON, IMPORTS, TARGET, RUNS, SEED);
    }

    @Override
    public Outcome run(Request request) {
        List<Notice> notices = new ArrayList<>(
                List.of(
                        Notice.warning(
                                "a single-zone screen, not CAISO's model",
                                "This is a single-zone screen after the 2020 proposal. It is not CAISO's 35-zone model, and leaves out planned outages.")));
        Zone zone = Zones.of(request, request.get(SEASON), request.get(IMPORTS), notices);
        Simulation simulation = Simulation.of(
                zone,
                changes(Cushions.of(request.cache()).rules()),
                request.get(RUNS),
                request.get(SEED),
                request.progress());
        Simulation.Case base = simulation.base();
        double target = request.get(TARGET) / 100;
        List<Measure> measures = Stream.concat(
                        measures(base).stream(),
                        Arrays.stream(Zone.Event.values())
                                .map(event -> Measure.of(
                                        "firm_for_" + Text.key(event.name()) + "_mw",
                                        "Firm capacity against " + name(event),
                                        "the least added MW that leave it in no more than " + Text.percent(target, 2)
                                                + " of the runs",
                                        "",
                                        simulation.firmMwFor(event, target),
                                        Unit.MW)))
                .toList();
        OutcomeTable<Measure> byMeasure = new OutcomeTable<>(
                        "measure",
                        "Results",
                        measures,
                        ResultTable.<Measure>of("portfolio")
                                .text("measure", "Measure", each -> new Named(each.id(), each.title()))
                                .decimal(
                                        "value",
                                        "Value",
                                        each -> each.estimate().value())
                                .decimal(
                                        "low",
                                        "95 % from",
                                        each -> each.estimate().low())
                                .decimal(
                                        "high",
                                        "95 % to",
                                        each -> each.estimate().high()))
                .explained(Measure::title, each -> List.of(shown(zone), each.step()))
                .pictured(each -> pictures(base));
        ResultTable.Builder<Simulation.Case> columns = ResultTable.<Simulation.Case>of("sensitivities")
                .text("case", "Case", each -> each.change().name());
        List<String> labels = List.of("Stage 2 (%)", "Stage 3 (%)", "Unserved (%)", "Hours lost", "Unserved (MWh)");
        for (int i = 0; i < labels.size(); i++) {
            int at = i;
            columns.decimal(
                    measures.get(at).id(),
                    labels.get(at),
                    each -> measures(each).get(at).estimate().value());
        }
        List<Simulation.Case> cases = simulation.cases();
        OutcomeTable<Simulation.Case> byCase = new OutcomeTable<>("sensitivity", "Sensitivities", cases, columns)
                .explained(
                        each -> each.change().name(),
                        each -> measures(each).stream().map(Measure::step).toList())
                .pictured(picked -> List.of(
                        new Picture("Chance by case", () -> chances(cases).picking(cases.indexOf(picked)), cases),
                        pictures(picked).get(0)));
        OutcomeTable<Integer> byRun = new OutcomeTable<>(
                        "run",
                        "Runs",
                        IntStream.range(0, base.trials().size()).boxed().toList(),
                        ResultTable.<Integer>of("runs")
                                .count("run", "Run", run -> run + 1)
                                .decimal(
                                        "lowest_margin_mw",
                                        "Lowest margin (MW)",
                                        run -> base.trials().get(run).lowestMw())
                                .decimal(
                                        "lowest_margin_pct",
                                        "Of load (%)",
                                        run -> base.trials().get(run).lowestShare() * 100)
                                .text(
                                        "trade_date",
                                        "On",
                                        run -> zone.dateOf(
                                                base.trials().get(run).lowestHour()))
                                .count(
                                        "hour_ending",
                                        "Hour ending",
                                        run -> base.trials().get(run).lowestHour() % Zone.HOURS_A_DAY + 1)
                                .decimal(
                                        "unserved_mwh",
                                        "Unserved (MWh)",
                                        run -> base.trials().get(run).unservedMwh()))
                .onlyForCommands();
        return new Outcome(
                measures.stream()
                        .limit(labels.size())
                        .map(each -> Outcome.Stat.of(each.step()))
                        .toList(),
                List.of(byMeasure, byCase, byRun),
                notices);
    }

    private static List<Simulation.Change> changes(MonthRules rules) {
        double imports = rules.get(RuleKeys.UCAP_IMPORT_STEP);
        double load = rules.get(RuleKeys.UCAP_LOAD_STEP);
        return Stream.of(
                        Stream.of(Simulation.Change.NONE),
                        Stream.of(-imports, imports)
                                .map(mw -> new Simulation.Change("Imports " + Text.signed(mw, 0) + " MW", mw, 0)),
                        Stream.of(-load, load)
                                .map(percent -> new Simulation.Change(
                                        "Load " + Text.signed(percent, 2) + " %", 0, percent / 100)))
                .flatMap(some -> some)
                .toList();
    }

    private static String name(Zone.Event event) {
        return event == Zone.Event.UNSERVED ? Text.lowered(event.title()) : event.title();
    }

    private static List<Measure> measures(Simulation.Case of) {
        return Stream.concat(
                        Arrays.stream(Zone.Event.values())
                                .map(event -> Measure.of(
                                        Text.key(event.name()) + "_pct",
                                        "Chance of " + name(event),
                                        "runs with an hour whose margin is below "
                                                + Text.percent(of.zone().threshold(event), 2) + " of load ÷ all runs",
                                        Text.number((double) of.runsWith(event)) + " ÷ "
                                                + Text.number(of.trials().size()),
                                        of.chance(event).times(100),
                                        Unit.PERCENT)),
                        Stream.of(
                                Measure.of(
                                        "lolh",
                                        "Loss-of-load hours",
                                        "the mean over the runs of the hours with a margin below 0",
                                        "",
                                        of.lossHours(),
                                        Unit.HOURS),
                                Measure.of(
                                        "eue_mwh",
                                        "Expected unserved energy",
                                        "the mean over the runs of the load not served",
                                        "",
                                        of.unservedMwh(),
                                        Unit.MWH),
                                Measure.of(
                                        "lowest_margin_mw",
                                        "Lowest margin",
                                        "the median over the runs of the season's lowest margin",
                                        "",
                                        of.medianLowestMw(),
                                        Unit.MW)))
                .toList();
    }

    private static Step shown(Zone zone) {
        List<Step> months = IntStream.range(0, zone.months().size())
                .mapToObj(month -> Step.given(
                        Text.month(zone.months().get(month)),
                        "with " + Text.count(zone.history().get(month).size(), "past day") + " to draw from",
                        zone.importsMw()
                                + zone.plants().stream()
                                        .mapToDouble(plant -> plant.mw().get(month))
                                        .sum(),
                        Unit.MW))
                .toList();
        return Step.given(
                        "Capacity",
                        Text.count(zone.plants().size(), "resource")
                                + " and the imports, without wind and solar, in the mean month",
                        months.stream().mapToDouble(Step::value).average().orElseThrow(),
                        Unit.MW)
                .restingOn(months)
                .noting("A resource is out for 1 − its UCAP factor of the time, in spells as long as its own outages.");
    }

    private static Bars chances(List<Simulation.Case> cases) {
        Bars bars = Bars.ranking(
                "Chance in a season, %",
                cases.stream().map(each -> each.change().name()).toList());
        List<Hue> hues = List.of(Hue.BLUE, Hue.GOLD, Hue.ORANGE);
        Arrays.stream(Zone.Event.values())
                .forEach(event -> bars.beside(
                        event.title(),
                        hues.get(event.ordinal()),
                        Bars.values(cases, each -> each.chance(event).value() * 100)));
        return bars;
    }

    private static List<Picture> pictures(Simulation.Case of) {
        Zone zone = of.zone();
        return List.of(
                new Picture(
                        "The lowest margin",
                        () -> Histogram.of(
                                "A season's lowest margin, % of load",
                                "Runs",
                                of.each(trial -> trial.lowestShare() * 100),
                                zone.stage2Share() * 100,
                                "Stage 2 or worse",
                                Hue.ORANGE,
                                "No emergency",
                                Hue.BLUE)),
                new Picture("When it falls", () -> {
                    double[][] runs = new double[zone.months().size()][Zone.HOURS_A_DAY];
                    of.trials()
                            .forEach(trial ->
                                    runs[zone.months().indexOf(YearMonth.from(zone.dateOf(trial.lowestHour())))][
                                            trial.lowestHour() % Zone.HOURS_A_DAY]++);
                    return HeatMap.byHour(
                            "runs",
                            "Month",
                            zone.months().stream().map(Text::shortMonth).toList(),
                            runs);
                }));
    }
}
