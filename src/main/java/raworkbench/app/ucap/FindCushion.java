package raworkbench.app.ucap;

import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.core.BadInputException;
import raworkbench.ucap.cushion.SupplyCushions;

/** {@code ucap cushion}: the hourly supply cushion, and each season's tightest hours. */
public final class FindCushion extends Operation {
    public FindCushion() {
        super(Signature.of("ucap cushion", "Cushion", "The RA left over in each hour, and the tightest hours.")
                .giving(CushionView.SEASON, CushionView.PERCENTILE, CushionView.HOUR_OF_DAY, CushionView.HOUR));
    }

    @Override
    public Outcome run(Request request) {
        SupplyCushions cushions = UcapLoader.cushions(request);
        if (cushions.seasons().isEmpty()) {
            throw new BadInputException(cushions.whyNone());
        }
        cushions.refuseOverriddenRules();
        return CushionView.of(
                cushions, request.study().rulebook(), request.study().notices());
    }
}
