package raworkbench.ucap.portfolio;

import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.ucap.UcapProposal;

/** One result of a simulation, with its name in files and its step. */
public record Measure(String id, Estimate estimate, Step step) {

    private static Measure of(String id, String title, String formula, String numbers, Estimate estimate, Unit unit) {
        return new Measure(
                id,
                estimate,
                Step.of(title, formula, numbers, estimate.value(), unit)
                        .citing(UcapProposal.on("portfolio assessment"))
                        .noting("With 95 % confidence, " + unit.format(estimate.low(), 2) + " to "
                                + unit.format(estimate.high(), 2) + ". That covers the sampling alone."));
    }

    public static Measure chance(Simulation.Case runs, Zone.Event event) {
        return of(
                Text.key(event.name()) + "_pct",
                "Chance of " + name(event),
                "runs with an hour whose margin is below "
                        + Text.percent(runs.zone().threshold(event), 2) + " of load ÷ all runs",
                Text.number((double) runs.runsWith(event)) + " ÷ "
                        + Text.number(runs.trials().size()),
                runs.chance(event).times(100),
                Unit.PERCENT);
    }

    public static Measure lossOfLoad(Simulation.Case runs) {
        return of(
                "lolh",
                "Loss-of-load hours",
                "the mean over the runs of the hours with a margin below 0",
                "",
                runs.lossHours(),
                Unit.HOURS);
    }

    public static Measure unserved(Simulation.Case runs) {
        return of(
                "eue_mwh",
                "Expected unserved energy",
                "the mean over the runs of the load not served",
                "",
                runs.unservedMwh(),
                Unit.MWH);
    }

    public static Measure lowestMargin(Simulation.Case runs) {
        return of(
                "lowest_margin_mw",
                "Lowest margin",
                "the median over the runs of the season's lowest margin",
                "",
                runs.medianLowestMw(),
                Unit.MW);
    }

    /** {@code target} is the chance to bring the event down to, from 0 to 1. */
    public static Measure firmCapacity(Simulation simulation, Zone.Event event, double target) {
        return of(
                "firm_for_" + Text.key(event.name()) + "_mw",
                "Firm capacity against " + name(event),
                "the least added MW that leave it in no more than " + Text.percent(target, 2) + " of the runs",
                "",
                simulation.firmMwFor(event, target),
                Unit.MW);
    }

    private static String name(Zone.Event event) {
        return event == Zone.Event.UNSERVED ? Text.lowered(event.title()) : event.title();
    }
}
