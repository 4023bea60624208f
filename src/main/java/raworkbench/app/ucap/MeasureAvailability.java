package raworkbench.app.ucap;

import java.util.ArrayList;
import java.util.List;
import raworkbench.app.operation.Operation;
import raworkbench.app.operation.Outcome;
import raworkbench.app.operation.Request;
import raworkbench.app.operation.Signature;
import raworkbench.core.Notice;
import raworkbench.core.NoticeKind;
import raworkbench.ucap.factor.Factor;
import raworkbench.ucap.factor.FleetFactors;

/** {@code ucap availability}: each resource's seasonal availability factors. */
public final class MeasureAvailability extends Operation {
    public MeasureAvailability() {
        super(Signature.of("ucap availability", "Factors", "Each resource's availability in each season.")
                .giving(FactorsView.SEASON)
                .with(SharedOption.RESOURCE));
    }

    @Override
    public Outcome run(Request request) {
        FleetFactors factors = UcapLoader.factors(request).orRefuse();
        List<Factor> shown = UcapLoader.selected(request, factors).stream()
                .flatMap(id -> factors.of(id).stream())
                .toList();
        List<Notice> notices = new ArrayList<>(factors.notices(shown));
        // A season that is left out has no row to be marked.
        factors.notices().stream()
                .filter(notice -> notice.kind() == NoticeKind.SEASON_IN_PART)
                .forEach(notices::add);
        return FactorsView.of(shown, request.study().rulebook(), notices);
    }
}
