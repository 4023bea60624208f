package raworkbench.energy;

import java.time.LocalDate;
import java.util.List;
import raworkbench.core.Money;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;

/** A resource's trading day, to which amounts are rounded. {@code defaultBid} is NaN if none is filed or needed. */
public record EnergyDay(LocalDate date, List<Energy> intervals, Terms.Rule rule, double defaultBid) {

    public String resourceId() {
        return intervals.get(0).interval().resourceId();
    }

    public Terms terms() {
        return Terms.of(rule);
    }

    public PricedEnergy priced(Energy energy, Terms terms) {
        return new PricedEnergy(energy, terms, defaultBid);
    }

    /** As on a statement: a payment is negative. */
    public Money residualAmount(Terms terms) {
        return Money.of(-intervals.stream()
                .mapToDouble(each -> priced(each, terms).residualRevenue())
                .sum());
    }

    public Recovery recovery(Terms terms) {
        return intervals.stream().map(each -> priced(each, terms).recovery()).reduce(Recovery.NONE, Recovery::plus);
    }

    public Step residualStep() {
        List<Step> parts = intervals.stream()
                .filter(each -> each.residualMwh() != 0)
                .map(each -> Step.given(
                        Text.clock(each.interval().start()),
                        Unit.MWH.format(each.residualMwh()),
                        -priced(each, terms()).residualRevenue(),
                        Unit.USD))
                .toList();
        return Step.sum(
                        "Residual energy amount, " + Text.day(date),
                        "its intervals, under " + rule.words(),
                        parts,
                        residualAmount(terms()).value(),
                        Unit.USD)
                .citing("Tariff 11.5.5");
    }
}
