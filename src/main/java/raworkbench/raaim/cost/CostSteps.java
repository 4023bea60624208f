package raworkbench.raaim.cost;

import java.util.List;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.raaim.MonthLine;

/** Explains one item of a charge. */
final class CostSteps {
    private CostSteps() {}

    static List<Step> of(Cost cost) {
        return List.of(lost(cost), share(cost), avoidable(cost));
    }

    private static Step lost(Cost cost) {
        String formula = switch (cost.kind()) {
            case OUTAGE ->
                "the shortfall that would remain had all that the outages left been offered, shared among those that are not exempt by their MW";
            case SELF_SCHEDULED ->
                "the flexible shortfall that outages do not explain, as far as MW were self-scheduled";
            case NOT_OFFERED -> "the shortfall that neither outages nor self-schedules explain";
        };
        double beyondRange =
                cost.days().stream().mapToDouble(LostDay::beyondRangeMwh).sum();
        return Step.sum(
                        "Lost MW-days",
                        formula + ", summed over the days",
                        cost.days().stream().map(CostSteps::day).toList(),
                        cost.lostMwDays(),
                        Unit.MW_DAYS)
                .noting(
                        beyondRange == 0
                                ? ""
                                : Unit.MWH.format(beyondRange)
                                        + " of it were shown above what the resource can offer, so only a smaller showing would avoid them.");
    }

    private static Step day(LostDay day) {
        return Step.of(
                        Text.shortDay(day.date()) + ", " + day.market(),
                        "its shortfall in MWh ÷ assessment hours × weighting factor",
                        Text.number(day.mwh()) + " ÷ " + day.assessmentHours() + " × "
                                + Text.number(day.line().weightingFactor(), 6),
                        day.mwDays(),
                        Unit.MW_DAYS)
                .reading(day.date(), day.hours());
    }

    private static Step share(Cost cost) {
        MonthLine line = cost.line();
        return Step.of(
                        "Share of the " + cost.product().id() + " charge",
                        "charge × its lost MW-days ÷ the month's unavailable MW-days",
                        line.charge() + " × " + Text.number(cost.lostMwDays(), 8) + " ÷ "
                                + Text.number(line.owed() - line.met(), 8),
                        cost.share())
                .noting(
                        line.charge().isZero()
                                ? "There is no charge at an availability of " + Text.percent(line.availability(), 2)
                                        + "."
                                : "The odd cents go to the largest remainders, so that the shares add up to the charge.");
    }

    private static Step avoidable(Cost cost) {
        String without = switch (cost.kind()) {
            case OUTAGE -> "without this outage, its MW offered";
            case SELF_SCHEDULED -> "with a price on these MW";
            case NOT_OFFERED -> "with these MW offered";
        };
        return Step.of(
                        "Avoidable",
                        cost.product().id() + " charge − the same charge " + without,
                        cost.line().charge() + " − " + cost.findChargeWithout().get(),
                        cost.avoidable())
                .noting(
                        cost.avoidable().equals(cost.share())
                                ? ""
                                : "It differs from the share because the first MW-days lost are free, and because another shortfall or the other market can take its place.");
    }
}
