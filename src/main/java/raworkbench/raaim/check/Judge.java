package raworkbench.raaim.check;

import static java.util.Comparator.comparingInt;

import java.util.List;
import java.util.function.Supplier;
import java.util.stream.Stream;
import raworkbench.core.Groups;
import raworkbench.core.Money;
import raworkbench.core.statement.Reason;
import raworkbench.raaim.Assessment;
import raworkbench.raaim.check.mistake.Mistake;
import raworkbench.raaim.check.mistake.SoughtAmount;
import raworkbench.raaim.check.mistake.TriedMonth;

/** Says whether a changed month gives the statement's line, and keeps count of those that nearly do. */
final class Judge {
    /** A mistake, and the month with it. */
    record Tried(Mistake mistake, Supplier<TriedMonth> findTrial) {
        TriedMonth trial() {
            return findTrial.get();
        }

        Assessment month() {
            return trial().month();
        }
    }

    private final Evidence evidence;
    private final TriedMonth base;
    private final List<LinePricing> pricings;
    private final Chance chance;

    Judge(Evidence evidence, TriedMonth base, List<LinePricing> pricings) {
        this.evidence = evidence;
        this.base = base;
        this.pricings = pricings;
        chance = new Chance(evidence);
    }

    Evidence evidence() {
        return evidence;
    }

    TriedMonth base() {
        return base;
    }

    Tried tried(Mistake mistake) {
        TriedMonth trial = base.with(mistake);
        return new Tried(mistake, () -> trial);
    }

    /** Its month is built each time that it is asked for, since there may be too many to keep. */
    Tried unkept(Mistake mistake) {
        return new Tried(mistake, () -> base.with(mistake));
    }

    boolean fits(TriedMonth trial) {
        return fits(trial, evidence.right());
    }

    /** The other prices and roundings with which a month fits, those of one cause as one reason. */
    List<Reason> repricings(TriedMonth trial) {
        double right = evidence.dollars(trial.month(), evidence.right());
        List<Reason> fitting = pricings.stream()
                .filter(pricing -> evidence.dollars(trial.month(), pricing) != right && fits(trial, pricing))
                .flatMap(pricing -> Stream.ofNullable(pricing.reason()))
                .distinct()
                .toList();
        return Groups.sortedBy(fitting, Reason::cause).values().stream()
                .map(alike -> new Reason(
                        alike.get(0).cause(),
                        Mistake.either(alike.stream().map(Reason::detail).toList()),
                        null,
                        alike.stream().flatMap(reason -> reason.ways().stream()).toList(),
                        null))
                .toList();
    }

    /** One reason for mistakes of one cause, of which any would do. The smallest move comes first. */
    Reason reason(List<Tried> fitting) {
        List<Tried> alike = fitting.stream()
                .sorted(comparingInt(each -> Math.abs(each.mistake().change().shift())))
                .toList();
        Mistake first = alike.get(0).mistake();
        return new Reason(
                first.cause(),
                Mistake.describe(alike.stream().map(Tried::mistake).toList()),
                first.day(),
                alike.stream()
                        .map(each -> new Reason.Way(
                                each.mistake().sentence(),
                                each.trial().daysChangedFrom(base),
                                each.mistake().change()))
                        .toList(),
                null);
    }

    /** What a trial adds to the computed amount. */
    Money effectOf(TriedMonth trial) {
        return Money.of(evidence.dollars(trial.month(), evidence.right()))
                .minus(Money.of(evidence.dollars(base.month(), evidence.right())));
    }

    /** Whether so many of the changes tried so far came close that a fit would prove nothing. */
    boolean isLikelyChance() {
        return chance.isTooHigh() && !evidence.pointsToDays();
    }

    private boolean fits(TriedMonth trial, LinePricing pricing) {
        Money stated = evidence.stated().amount();
        double dollars = evidence.dollars(trial.month(), pricing);
        double miss = Math.abs(dollars - stated.value());
        if (miss > SoughtAmount.NEAR || !evidence.hasObligation(trial.month())) {
            return false;
        }
        chance.saw(dollars);
        boolean inWholeDollars = pricing.dropsCents()
                && trial.month().input().days().equals(base.month().input().days())
                && stated.cents() % 100 == 0
                && miss < 1;
        return (inWholeDollars || Money.of(dollars).equals(stated)) && evidence.agreesWith(trial.month());
    }
}
