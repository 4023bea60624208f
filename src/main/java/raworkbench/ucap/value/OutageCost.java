package raworkbench.ucap.value;

import static java.util.Objects.requireNonNull;

import java.util.List;
import raworkbench.core.Mw;
import raworkbench.core.Step;
import raworkbench.core.Text;
import raworkbench.core.Unit;
import raworkbench.core.fleet.outage.Outage;
import raworkbench.ucap.UcapDesign;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.Unavailability;

/**
 * The UCAP that one outage costs a resource.
 *
 * @param seasonMw the UCAP that it would lose for each MW that is out in all the season's tight hours
 */
public record OutageCost(Factor factor, Unavailability.Loss loss, double seasonMw) {

    /** Empty for a factor that does not come from outages. */
    public static List<OutageCost> of(Factor factor, Valuation value) {
        Unavailability measured = factor.measured();
        if (measured == null) {
            return List.of();
        }
        double seasonMw = value.weightOf(factor.season().year()) * value.mwPerFactor() / Mw.value(measured.capacity());
        return measured.losses().stream()
                .map(loss -> new OutageCost(factor, loss, seasonMw))
                .toList();
    }

    public double mw() {
        return loss.mwh() * (seasonMw / factor.hours());
    }

    public List<Step> steps() {
        UcapDesign design = requireNonNull(factor.measured()).design();
        return List.of(
                Step.given(
                                "Unavailable",
                                "its part of " + Text.count(loss.hours(), design.hour())
                                        + "; outages that overlap share an hour by their sizes",
                                loss.mwh(),
                                Unit.MWH)
                        .noting(loss.firstRow().map(Outage::natureOfWork).orElse("")),
                Step.of(
                        "Cost in UCAP",
                        "MWh ÷ " + design.hour() + "s × the season's weight, at today's " + design.capacity(),
                        Text.number(loss.mwh()) + " ÷ " + factor.hours() + " × " + Text.number(seasonMw),
                        mw(),
                        Unit.MW));
    }
}
