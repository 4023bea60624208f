package raworkbench.app.ucap;

import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Param;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.ucap.value.FleetValuation;

/** {@code ucap value}: each resource's UCAP, by season or by month. */
public final class ValueFleet extends Operation {

    private static final Param<ValueView.Naming> NAMING = Param.choice(
                    "naming",
                    "Names",
                    "ucap derates NQC to UCAP. dqc calls today's NQC the DQC, and the result NQC.",
                    ValueView.Naming.class)
            .shownAs(value -> value.equals("ucap") ? "NQC and UCAP" : "DQC and NQC");

    public ValueFleet() {
        super(Signature.of("ucap value", "Value", "What each resource counts for.")
                .giving(ValueView.SEASON, ValueView.MONTH)
                .with(SharedOption.RESOURCE)
                .taking(UcapLoader.YEAR, NAMING));
    }

    @Override
    public Outcome run(Request request) {
        FleetValuation fleet = UcapLoader.valuation(request);
        return ValueView.of(request, fleet, UcapLoader.selected(request, fleet.factors()), request.get(NAMING));
    }
}
