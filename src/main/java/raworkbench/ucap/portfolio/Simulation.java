package raworkbench.ucap.portfolio;

import static java.util.Objects.requireNonNull;
import static java.util.stream.Collectors.toMap;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import raworkbench.core.Progress;
import raworkbench.core.Text;
import raworkbench.core.rules.MonthRules;
import raworkbench.core.rules.RuleKeys;

/**
 * The runs of a zone.
 *
 * @param cases the portfolio as shown, then its sensitivities
 * @param firmMw for each run, the MW that would have kept off each event
 */
public record Simulation(Zone zone, List<Case> cases, List<Map<Zone.Event, Double>> firmMw) {

    /** A change to the zone. {@code moreLoad} is a share of load. */
    public record Change(String name, double moreImportsMw, double moreLoad) {
        public static final Change NONE = new Change("As shown", 0, 0);

        /** No change, then a step down and up in imports and in load. */
        public static List<Change> sensitivities(MonthRules rules) {
            double imports = rules.get(RuleKeys.UCAP_IMPORT_STEP);
            double load = rules.get(RuleKeys.UCAP_LOAD_STEP);
            return List.of(NONE, ofImports(-imports), ofImports(imports), ofLoad(-load), ofLoad(load));
        }

        private static Change ofImports(double mw) {
            return new Change("Imports " + Text.signed(mw, 0) + " MW", mw, 0);
        }

        private static Change ofLoad(double percent) {
            return new Change("Load " + Text.signed(percent, 2) + " %", 0, percent / 100);
        }
    }

    /** All the runs under one change. */
    public record Case(Zone zone, Change change, List<SimulatedSeason> trials) {
        public long runsWith(Zone.Event event) {
            return trials.stream()
                    .filter(trial -> trial.lowestShare() < zone.threshold(event))
                    .count();
        }

        public Estimate chance(Zone.Event event) {
            return Estimate.chance(runsWith(event), trials.size());
        }

        public Estimate lossHours() {
            return Estimate.mean(each(SimulatedSeason::lossHours));
        }

        public Estimate unservedMwh() {
            return Estimate.mean(each(SimulatedSeason::unservedMwh));
        }

        public Estimate medianLowestMw() {
            return Estimate.quantile(each(SimulatedSeason::lowestMw), 0.5);
        }

        public double[] each(ToDoubleFunction<SimulatedSeason> figure) {
            return trials.stream().mapToDouble(figure).toArray();
        }
    }

    private record Run(List<SimulatedSeason> trials, Map<Zone.Event, Double> firmMw) {}

    /** Each run has a seed of its own, so the result does not depend on which thread takes it. */
    public static Simulation of(Zone zone, List<Change> changes, int runs, long seed, Progress progress) {
        List<Long> seeds = new SplittableRandom(seed).longs(runs).boxed().toList();
        List<Run> done = progress.map("Simulating " + Text.count(runs, "season"), seeds, own -> {
            Draw draw = new Draw(zone, own);
            List<SimulatedSeason> trials = changes.stream()
                    .map(change -> draw.run(zone.importsMw() + change.moreImportsMw(), change.moreLoad()))
                    .toList();
            return new Run(
                    trials,
                    Arrays.stream(Zone.Event.values())
                            .collect(toMap(event -> event, event -> draw.firmMwFor(zone.threshold(event)))));
        });
        List<Case> cases = IntStream.range(0, changes.size())
                .mapToObj(i -> new Case(
                        zone,
                        changes.get(i),
                        done.stream().map(run -> run.trials.get(i)).toList()))
                .toList();
        return new Simulation(zone, cases, done.stream().map(Run::firmMw).toList());
    }

    public Case base() {
        return cases.get(0);
    }

    /** The firm MW that bring an event's chance down to the target. */
    public Estimate firmMwFor(Zone.Event event, double target) {
        return Estimate.quantile(
                firmMw.stream()
                        .mapToDouble(run -> requireNonNull(run.get(event)))
                        .toArray(),
                1 - target);
    }
}
